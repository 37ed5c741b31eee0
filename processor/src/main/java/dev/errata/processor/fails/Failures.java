package dev.errata.processor.fails;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The errors with which a body can end.
 *
 * @param complete whether nothing that was not followed could add to them
 * @param gap why the body, or a part of it, was not checked
 */
public record Failures(
        List<Entry> entries, boolean complete, @Nullable String gap) {
    public static final Failures UNKNOWN = new Failures(List.of(), false, null);
}
