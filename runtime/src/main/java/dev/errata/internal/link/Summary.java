package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.spi.Declared;
import org.jspecify.annotations.Nullable;

/**
 * Sums up a graph as the {@linkplain ErrorDefinition#bit bits} of the errors that are certainly not in it, so that most
 * helpers can say no without a walk. A summary of 0 rules nothing out.
 */
final class Summary {
    /** How many declared errors in a row are looked through, which keeps wrapping quick. */
    private static final int RUN_LIMIT = 4;

    private Summary() {}

    /** Returns the definition of a generated record, and null for any other error. */
    static @Nullable ErrorDefinition definitionOf(@Nullable Err err) {
        return !(err instanceof OwnLink) && err instanceof Declared declared ? ErrorDefinition.of(declared) : null;
    }

    /**
     * Only wraps, joins and short runs of declared errors rule anything out. Any other link could count as any error.
     *
     * @param known what {@link #definitionOf} gives for the start
     */
    static int of(@Nullable Err start, @Nullable ErrorDefinition known) {
        int present = 0;
        Err link = start;
        ErrorDefinition definition = known;
        for (int depth = 0; link != null; depth++) {
            if (link instanceof Wrap wrap) {
                return wrap.ruledOut() & ~present;
            }
            if (link instanceof Join join) {
                return join.ruledOut() & ~present;
            }
            if (definition == null || depth == RUN_LIMIT) {
                return 0;
            }
            present |= definition.bitsWithAncestors();
            link = link.unwrap();
            definition = definitionOf(link);
        }
        return ~present;
    }
}
