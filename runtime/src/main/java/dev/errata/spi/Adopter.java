package dev.errata.spi;

import dev.errata.Err;
import org.jspecify.annotations.Nullable;

/**
 * The exception classes that one domain adopts. The processor generates it, and {@link java.util.ServiceLoader} finds it.
 *
 * <p>Each pair of a declaration and a class is known by its position in {@link #classes}. Positions serve where lambdas
 * might, so that finding 500 adoptions loads one class of ours and not a thousand.
 */
public interface Adopter {
    /** Returns the adopted classes. One that several declarations adopt is there once for each. */
    Class<?>[] classes();

    /** Returns the error that adopts the class at a position. */
    Descriptor<?> error(int position);

    /** Returns the declaration's {@code when}, with a leading apostrophe, or null if it has none. */
    default @Nullable String condition(int position) {
        return null;
    }

    /** Returns whether an instance of the class at a position meets the condition there. */
    default boolean meetsCondition(int position, Throwable exception) throws Exception {
        return true;
    }

    /** Returns the record of a typed error, with its fields read from an instance of the class at a position. */
    default Declared read(int position, Throwable exception, @Nullable Err cause) throws Exception {
        return error(position).constant();
    }
}
