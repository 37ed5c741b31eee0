package dev.errata.internal.openapi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes schemas, as new JSON objects, for one version of OpenAPI. */
public enum Dialect {
    /** It has no {@code const} and no list of types, and allows null by {@code nullable} beside a type. */
    OPENAPI_3_0,
    OPENAPI_3_1;

    Map<String, Object> of(String type) {
        return with("type", type);
    }

    /** Returns the schema of a value that has any of the JSON types, of which one may be {@code null}. */
    Map<String, Object> of(List<String> types) {
        if (types.size() < 2) {
            return types.isEmpty() ? new LinkedHashMap<>() : of(types.get(0));
        }
        if (this == OPENAPI_3_1) {
            return with("type", types);
        }
        List<Map<String, Object>> options = types.stream()
                .filter(type -> !type.equals("null"))
                .map(this::of)
                .toList();
        if (types.contains("null")) {
            options.forEach(option -> option.put("nullable", true));
        }
        return options.size() == 1 ? options.get(0) : with("anyOf", options);
    }

    Map<String, Object> constant(String type, Object value) {
        Map<String, Object> schema = of(type);
        schema.putAll(this == OPENAPI_3_1 ? with("const", value) : with("enum", List.of(value)));
        return schema;
    }

    Map<String, Object> reference(String name) {
        return with("$ref", "#/components/schemas/" + name);
    }

    Map<String, Object> oneOf(Stream<String> names) {
        List<Map<String, Object>> options = names.map(this::reference).toList();
        return options.size() == 1 ? options.get(0) : with("oneOf", options);
    }

    /** Version 3.0 cannot add null to a reference, so there {@link #recordSchema} allows it. */
    Map<String, Object> recordOrNull(String name) {
        return this == OPENAPI_3_1 ? with("anyOf", List.of(reference(name), of("null"))) : reference(name);
    }

    Map<String, Object> recordSchema(Map<String, Object> object) {
        if (this == OPENAPI_3_0) {
            object.put("nullable", true);
        }
        return object;
    }

    void giveExample(Map<String, Object> schema, Object example) {
        schema.putAll(this == OPENAPI_3_1 ? with("examples", List.of(example)) : with("example", example));
    }

    private static Map<String, Object> with(String keyword, Object value) {
        return new LinkedHashMap<>(Map.of(keyword, value));
    }
}
