package dev.errata.internal.openapi;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The part of JSON Schema that a catalogue uses.
 *
 * @param types the JSON types, or none if the value may be anything
 * @param constants the names of an enum's constants, and null
 * @param items what an array holds
 * @param values what a map holds
 * @param record the type of an {@code @ErrorData} record, if the value is that or null
 */
public record ValueSchema(
        List<String> types,
        Map<String, ValueSchema> properties,
        List<String> required,
        List<@Nullable String> constants,
        @Nullable ValueSchema items,
        @Nullable ValueSchema values,
        @Nullable String record) {}
