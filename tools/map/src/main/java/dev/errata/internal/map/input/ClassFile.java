package dev.errata.internal.map.input;

/**
 * The bytes of one class.
 *
 * @param place where it was found, for messages, as in {@code shop.jar!BOOT-INF/classes/shop/Cart.class}
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes one.
public record ClassFile(String place, byte[] bytes) {}
