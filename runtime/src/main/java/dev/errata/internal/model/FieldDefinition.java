package dev.errata.internal.model;

import java.util.List;

/**
 * A field of an error, or a component of an {@code @ErrorData} record.
 *
 * @param classes its type as generated code gives it, which {@code FieldType.of} reads
 * @param exposure what its declaration allows, which a value may narrow
 */
public record FieldDefinition(String name, List<Class<?>> classes, Exposure exposure) {}
