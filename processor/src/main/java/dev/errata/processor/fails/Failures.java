package dev.errata.processor.fails;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The errors with which a body can end.
 *
 * @param entries its own errors
 * @param received those that it passes on from another service, which are faults
 * @param complete whether nothing that was not followed could add to them
 * @param gap why the body, or a part of it, was not checked
 */
public record Failures(
        List<Entry> entries,
        List<Entry> received,
        boolean complete,
        @Nullable String gap) {
    public static final Failures UNKNOWN = new Failures(List.of(), List.of(), false, null);
}
