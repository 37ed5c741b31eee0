package dev.errata.internal.spring.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.Schema;
import java.net.URLDecoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the JSON Schema in a catalogue into OpenAPI's. Each {@code @ErrorData} record becomes a named schema. */
final class FieldSchemas {
    private static final String DEFINITIONS = "$defs";

    private final Dialect dialect;

    FieldSchemas(Dialect dialect) {
        this.dialect = dialect;
    }

    /** Returns the schema of an error's {@code fields}, and adds those of its records to the document. */
    Schema<Object> of(CataloguedError error, Components components) {
        recordsOf(error).forEach((type, record) -> components.addSchemas(SchemaNames.ofRecord(type), convert(record)));
        return convert(error.schema());
    }

    private Schema<Object> convert(JsonNode source) {
        String record = recordOf(source);
        if (record != null) {
            return dialect.orNull(dialect.reference(SchemaNames.ofRecord(record)));
        }
        Schema<Object> schema = dialect.of(typesOf(source));
        membersOf(source, "properties").forEach((name, property) -> schema.addProperty(name, convert(property)));
        elementsOf(source, "required").forEach(name -> schema.addRequiredItem(name.asText()));
        elementsOf(source, "enum").forEach(item -> schema.addEnumItemObject(item.isNull() ? null : item.asText()));
        if (source.has("items")) {
            schema.setItems(convert(source.get("items")));
        }
        if (source.has("additionalProperties")) {
            schema.setAdditionalProperties(convert(source.get("additionalProperties")));
        }
        return schema;
    }

    /** Returns the type of the record that a schema refers to, or null if it describes something else. */
    static @Nullable String recordOf(JsonNode schema) {
        return elementsOf(schema, "anyOf").stream()
                .map(option -> option.get("$ref"))
                .filter(Objects::nonNull)
                .map(reference -> URLDecoder.decode(reference.asText().replace("#/" + DEFINITIONS + "/", ""), UTF_8))
                .findFirst()
                .orElse(null);
    }

    static Map<String, JsonNode> recordsOf(CataloguedError error) {
        return membersOf(error.schema(), DEFINITIONS);
    }

    static List<String> typesOf(JsonNode schema) {
        return elementsOf(schema, "type").stream().map(JsonNode::asText).toList();
    }

    static Map<String, JsonNode> membersOf(JsonNode schema, String keyword) {
        Map<String, JsonNode> members = new LinkedHashMap<>();
        schema.path(keyword).properties().forEach(member -> members.put(member.getKey(), member.getValue()));
        return members;
    }

    static List<JsonNode> elementsOf(JsonNode schema, String keyword) {
        JsonNode value = schema.get(keyword);
        if (value == null) {
            return List.of();
        }
        return value.isArray() ? value.valueStream().toList() : List.of(value);
    }
}
