package dev.errata;

import java.util.List;

/** The text of a join. Apply one with {@link Errors#withFormat}. */
@FunctionalInterface
public interface JoinFormat {
    /** {@code a; b}, the default. */
    JoinFormat INLINE = members -> JoinFormats.list(members, "", "; ", "\n");

    /** One member to a line, as Go prints. */
    JoinFormat LINES = members -> JoinFormats.list(members, "", "\n", "\n");

    /** {@code 2 errors occurred:} and a list, in which a member's further lines are indented. */
    JoinFormat BULLETS =
            members -> JoinFormats.list(members, members.size() + " errors occurred:\n  - ", "\n  - ", "\n    ");

    /**
     * Merges members that have the same text under their outermost {@link Err#wrap}, and counts plain repeats: {@code
     * user not found (row 1, row 2); temporary (x3)}.
     */
    JoinFormat GROUPED = JoinFormats::grouped;

    /**
     * Returns the text for the members that {@link Errors#split} gives. Its line breaks are kept. If this throws or
     * returns null, the join prints as it does by default.
     */
    String format(List<Err> members);
}
