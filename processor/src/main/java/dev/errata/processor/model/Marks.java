package dev.errata.processor.model;

import java.util.List;

/** The uses of {@code @Sensitive}, {@code @RetryAfter} and {@code @ErrorData} among a round's sources that a rule has to judge. */
public record Marks(
        List<UnusedMark> unusedSensitive,
        List<UnusedMark> unusedRetryAfter,
        List<Site> dataOnOtherTypes,
        List<OpenComponent> openComponents) {
    /** An annotation on a method that can never be the field that it is meant for. */
    public record UnusedMark(Site site, String method) {}

    /** A component of an {@code @ErrorData} record that is not sensitive. */
    public record OpenComponent(Site site, String name, boolean primitive) {}
}
