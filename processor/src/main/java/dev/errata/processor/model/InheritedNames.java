package dev.errata.processor.model;

import java.util.Map;
import java.util.Set;

/**
 * What a record inherits from the user's interface, which can hide names that generated code uses.
 *
 * @param members the names of constants and methods
 * @param types member types, by simple name
 */
public record InheritedNames(Set<String> members, Map<String, ClassId> types) {
    public static final InheritedNames EMPTY = new InheritedNames(Set.of(), Map.of());
}
