package dev.errata;

import dev.errata.internal.text.BuiltInFormat;
import java.util.List;

/** The text of a join. Apply one with {@link Errors#withFormat}. */
@FunctionalInterface
public interface JoinFormat {
    /** {@code a; b}, the default. */
    JoinFormat INLINE = BuiltInFormat.INLINE;

    /** One member to a line, as Go prints. */
    JoinFormat LINES = BuiltInFormat.LINES;

    /** {@code 2 errors occurred:} and a list, in which a member's further lines are indented. */
    JoinFormat BULLETS = BuiltInFormat.BULLETS;

    /**
     * Merges members that have the same text under their outermost {@link Err#wrap}, and counts plain repeats: {@code
     * user not found (row 1, row 2); temporary (x3)}.
     */
    JoinFormat GROUPED = BuiltInFormat.GROUPED;

    /**
     * Returns the text for the members that {@link Errors#split} gives. Its line breaks are kept. If this throws or
     * returns null, the join prints as it does by default.
     */
    String format(List<Err> members);
}
