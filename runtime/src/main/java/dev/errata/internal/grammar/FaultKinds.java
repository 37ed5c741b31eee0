package dev.errata.internal.grammar;

import dev.errata.Kind;

/** The kinds that say that the server itself is at fault. The runtime, the processor and the integrations ask here. */
public final class FaultKinds {
    private FaultKinds() {}

    /** Whether any method may fail with an error of this kind, so that no {@code @Fails} lists it. */
    public static boolean isNeverListed(Kind kind) {
        return kind == Kind.INTERNAL || kind == Kind.DATA_LOSS;
    }

    /** Whether a client sees only a 500. An error with no kind is hidden too, though a caller may well handle it. */
    public static boolean isBare(Kind kind) {
        return kind == Kind.UNKNOWN || isNeverListed(kind);
    }
}
