package dev.errata.processor.fails;

/** A question about an error, by which a body branches. */
@FunctionalInterface
interface ErrorTest {
    /** Holds for null and for an {@code Ok}. */
    ErrorTest IS_SUCCESS = value -> new Split(Value.NONE, value);

    ErrorTest ALWAYS = value -> new Split(value, Value.NONE);

    /** Says nothing about which error it is. */
    ErrorTest UNRELATED = value -> new Split(value, value);

    /** May single out any of the errors, so none can be said to go on. */
    ErrorTest OPAQUE = value -> Split.UNKNOWN;

    Split split(Value subject);
}
