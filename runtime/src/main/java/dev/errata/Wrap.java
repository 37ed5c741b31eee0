package dev.errata;

import dev.errata.spi.Declared;
import org.jspecify.annotations.Nullable;

/** A text: over a cause from {@link Err#wrap}, or over none from {@link Errors#of}. */
final class Wrap extends Link {
    /** The summary of a chain that may hold more than wraps and declared errors. */
    static final int ANY = ~0;

    private static final int RUN_LIMIT = 4;

    final String context;
    final @Nullable Err cause;

    /**
     * The {@link Declaration#bit} of everything that the chain below may count as, so that most helpers can say no
     * without a walk. It fills what would be the object's padding.
     */
    final int summary;

    Wrap(@Nullable String context, @Nullable Err cause) {
        this.context = context == null ? "" : context;
        this.cause = cause;
        this.summary = summarise(cause);
    }

    /** Only a short run of declared errors is summed up. Anything else could count as any error. */
    private static int summarise(@Nullable Err start) {
        int bits = 0;
        Object link = start;
        for (int depth = 0; link != null; depth++) {
            if (link instanceof Wrap wrap) {
                return bits | wrap.summary;
            }
            if (depth == RUN_LIMIT || link instanceof Link || !(link instanceof Declared declared)) {
                return ANY;
            }
            bits |= Declaration.of(declared).summary;
            link = declared.unwrap();
        }
        return bits;
    }

    /** Whether it is certain that nothing below counts as the target. */
    boolean lacks(Declaration target) {
        return (summary & target.bit) == 0;
    }

    @Override
    public String ownMessage() {
        return context;
    }

    @Override
    @Nullable
    Object causes() {
        return cause;
    }
}
