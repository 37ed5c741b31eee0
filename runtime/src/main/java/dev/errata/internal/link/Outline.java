package dev.errata.internal.link;

import dev.errata.Err;
import java.util.List;

/** How a report shows a link. */
public sealed interface Outline {
    String CAUSED_BY = "caused by: ";
    String CARRIES = "carries: ";
    String HIDES = "hides: ";

    /** A line, and below it either one error after the label or a numbered list of several. */
    record Line(String title, String label, List<Err> below) implements Outline {}

    /** A count and a numbered list, with nested joins flattened. */
    record Members(Join join) implements Outline {}

    /** No line of its own: the head, and then its cause after the label. */
    record Sequence(Err head, String label, Err cause) implements Outline {}

    /** A line with a key and its value. */
    record Context(WithContext link) implements Outline {}
}
