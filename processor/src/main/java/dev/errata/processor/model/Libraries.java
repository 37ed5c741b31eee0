package dev.errata.processor.model;

/**
 * Which optional annotations the user's module can read.
 *
 * @param oldRuntime whether the runtime lacks types of ours. The code then leaves them out, so that the rule {@code
 *     old-runtime} is not buried under missing symbols.
 */
public record Libraries(boolean jspecify, boolean jackson, boolean oldRuntime) {
    /** It goes by name, since an older runtime may be on the processor path too. */
    public static final ClassId SUPPRESS_SPOTBUGS = ClassId.of("dev.errata.spi", "SuppressFBWarnings");

    /** So does this: loading a class that 0.1.0 lacks would crash the processor before it reports {@code old-runtime}. */
    public static final ClassId ADOPTER = ClassId.of("dev.errata.spi", "Adopter");

    public static final ClassId NULLABLE = ClassId.of("org.jspecify.annotations", "Nullable");
    public static final ClassId JSON_IGNORE = ClassId.of("com.fasterxml.jackson.annotation", "JsonIgnore");
}
