package dev.errata.processor.model;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The numbers that a {@code when} can test, each as a primitive or in its box. */
public enum NumberType {
    BYTE("byte", Byte.class, Byte::valueOf, "(byte) ", ""),
    SHORT("short", Short.class, Short::valueOf, "(short) ", ""),
    INT("int", Integer.class, Integer::valueOf, "", ""),
    LONG("long", Long.class, Long::valueOf, "", "L"),
    FLOAT("float", Float.class, Float::valueOf, "", "f"),
    DOUBLE("double", Double.class, Double::valueOf, "", "");

    private final String keyword;
    private final Class<?> box;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a static method.
    private final Function<String, Number> parser;

    private final String prefix;
    private final String suffix;

    NumberType(String keyword, Class<?> box, Function<String, Number> parser, String prefix, String suffix) {
        this.keyword = keyword;
        this.box = box;
        this.parser = parser;
        this.prefix = prefix;
        this.suffix = suffix;
    }

    public static Optional<NumberType> of(TypeRef type) {
        return Stream.of(values())
                .filter(number -> type.is(number.box.getName()) || type.equals(new TypeRef.Primitive(number.keyword)))
                .findFirst();
    }

    public Class<?> box() {
        return box;
    }

    /** Returns the one way to write the number, so that {@code 010} is ten, or nothing if the type cannot hold it. */
    public Optional<String> normalise(String text) {
        try {
            return Optional.of(parser.apply(text))
                    .filter(number -> Double.isFinite(number.doubleValue()))
                    .map(Number::toString);
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** Returns a normalised number as Java source of exactly this type. */
    public String literal(String number) {
        return prefix + number + suffix;
    }
}
