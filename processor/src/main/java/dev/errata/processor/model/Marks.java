package dev.errata.processor.model;

import java.util.List;

/** The uses of {@code @Sensitive} and {@code @ErrorData} among a round's sources that a rule has to judge. */
public record Marks(
        List<IdleSensitive> idleSensitive, List<Site> dataOnOtherTypes, List<OpenComponent> openComponents) {
    /** A {@code @Sensitive} on a method that can never be a field or a record's component. */
    public record IdleSensitive(Site site, String method) {}

    /** A component of an {@code @ErrorData} record that is not sensitive. */
    public record OpenComponent(Site site, String name, boolean primitive) {}
}
