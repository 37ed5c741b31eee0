package dev.errata;

import org.jspecify.annotations.Nullable;

/** The result of {@link Errors#errorf}. Wrapped errors are not copied into its text, so nesting takes linear space. */
final class Formatted extends Link {
    /** The pieces of the text: strings, and errors that stand for their full messages. */
    final Object[] pieces;

    private final @Nullable Object causes;

    Formatted(Object[] pieces, Object[] causes) {
        this.pieces = pieces;
        this.causes = Links.compact(causes);
    }

    /** Returns the text with {@code %w} in place of each wrapped error's. */
    String outline() {
        StringBuilder outline = new StringBuilder();
        for (Object piece : pieces) {
            outline.append(piece instanceof String ? piece : "%w");
        }
        return outline.toString();
    }

    @Override
    public String ownMessage() {
        return fullMessage();
    }

    @Override
    @Nullable
    Object causes() {
        return causes;
    }
}
