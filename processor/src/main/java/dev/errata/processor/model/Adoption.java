package dev.errata.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One error's sound adoption of one class.
 *
 * @param fields where the error's fields are read from, in their order
 */
public record Adoption(
        Site site,
        ClassId adopted,
        List<Property> fields,
        @Nullable Test test) {
    /** A condition whose value the property can have. */
    public record Test(Condition condition, Property property) {}
}
