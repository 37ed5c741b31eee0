package dev.errata.processor.fails;

import java.util.List;

/**
 * The errors with which a body can end.
 *
 * @param complete whether nothing that was not followed could add to them
 */
public record Failures(List<Entry> entries, boolean complete) {
    static final Failures UNKNOWN = new Failures(List.of(), false);
}
