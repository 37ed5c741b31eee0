package dev.errata.internal.map.code;

import org.objectweb.asm.Handle;

/** Where a value in a method's body comes from. Types are internal names, and a position is that of an instruction. */
public sealed interface Origin {
    /** Anything that is worked out, such as a sum. */
    Origin COMPUTED = new Computed();

    /** An argument of the method. In an instance method the first is {@code this}. */
    record Parameter(int index, String type) implements Origin {}

    /** An object or an array that the method makes. */
    record Made(int position, String type) implements Origin {}

    /** The result of the call at a position. */
    record CallResult(int position) implements Origin {}

    /** A lambda or a method reference, which implements one method of an interface. */
    record Lambda(int position, String type, String method, Handle target) implements Origin {}

    record FieldValue(String owner, String name, String type, boolean isStatic) implements Origin {}

    /** The exception that a {@code catch} or {@code finally} takes, by the position at which that block starts. */
    record Caught(int block) implements Origin {}

    /** A number or a string in the source. */
    record Literal(Object value) implements Origin {}

    record Computed() implements Origin {}
}
