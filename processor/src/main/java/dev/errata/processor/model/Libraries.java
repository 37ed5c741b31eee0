package dev.errata.processor.model;

/** Which optional annotations the user's module can read. */
public record Libraries(boolean jspecify, boolean jackson) {
    public static final ClassId NULLABLE = ClassId.of("org.jspecify.annotations", "Nullable");
    public static final ClassId JSON_IGNORE = ClassId.of("com.fasterxml.jackson.annotation", "JsonIgnore");
}
