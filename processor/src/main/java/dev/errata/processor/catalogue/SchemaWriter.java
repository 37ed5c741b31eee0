package dev.errata.processor.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import dev.errata.internal.grammar.ContainerType;
import dev.errata.internal.grammar.ScalarType;
import dev.errata.processor.model.DataRecord;
import dev.errata.processor.model.ErrorField;
import dev.errata.processor.model.ErrorSpec;
import dev.errata.processor.model.Shape;
import dev.errata.processor.model.TypeRef;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the JSON Schema, of draft 2020-12, for the {@code fields} of an error's problem. Any reference may be null. */
final class SchemaWriter {
    private final JsonWriter json;

    SchemaWriter(JsonWriter json) {
        this.json = json;
    }

    void write(ErrorSpec error) throws IOException {
        Map<String, Shape> properties = new LinkedHashMap<>();
        List<String> required = new ArrayList<>();
        for (ErrorField field : error.fields()) {
            if (field.sent()) {
                properties.put(field.name(), field.content().shape());
            }
            if (field.sent() && isAlwaysSent(field)) {
                required.add(field.name());
            }
        }
        json.beginObject();
        writeMembers(properties, required);
        List<DataRecord> data = error.data(ErrorField::sent);
        if (!data.isEmpty()) {
            json.name("$defs").beginObject();
            for (DataRecord record : data) {
                write(record);
            }
            json.endObject();
        }
        json.endObject();
    }

    /** A value of any other shape may turn out to hold a secret or an error, and is then left out. */
    private static boolean isAlwaysSent(ErrorField field) {
        return isKnown(field.content().shape())
                && field.data().stream()
                        .flatMap(record -> record.components().stream())
                        .allMatch(component -> component.sensitive() || isKnown(component.shape()));
    }

    private static boolean isKnown(Shape shape) {
        return shape instanceof Shape.ContainerShape container
                ? container.arguments().stream().allMatch(SchemaWriter::isKnown)
                : !(shape instanceof Shape.OpenShape || shape instanceof Shape.TextShape);
    }

    private void write(DataRecord record) throws IOException {
        Map<String, Shape> properties = new LinkedHashMap<>();
        for (DataRecord.Component component : record.components()) {
            if (!component.sensitive()) {
                properties.put(component.name(), component.shape());
            }
        }
        json.name(record.name()).beginObject();
        writeMembers(properties, properties.keySet());
        json.endObject();
    }

    private void writeMembers(Map<String, Shape> properties, Collection<String> required) throws IOException {
        json.name("type").value("object").name("properties").beginObject();
        for (Map.Entry<String, Shape> property : properties.entrySet()) {
            json.name(property.getKey());
            write(property.getValue());
        }
        json.endObject();
        writeArray("required", required, false);
    }

    private void write(Shape shape) throws IOException {
        if (shape instanceof Shape.ContainerShape container && container.row() == ContainerType.OPTIONAL) {
            write(container.arguments().get(0));
            return;
        }
        json.beginObject();
        if (shape instanceof Shape.ScalarShape scalar) {
            writeType(jsonTypesOf(scalar.row()), !(scalar.type() instanceof TypeRef.Primitive));
        } else if (shape instanceof Shape.EnumShape constants) {
            writeType(List.of("string"), true);
            writeArray("enum", constants.constants(), true);
        } else if (shape instanceof Shape.ContainerShape container) {
            boolean map = container.row() == ContainerType.MAP;
            writeType(List.of(map ? "object" : "array"), true);
            json.name(map ? "additionalProperties" : "items");
            write(container.arguments().get(map ? 1 : 0));
        } else if (shape instanceof Shape.DataShape data) {
            String name = URLEncoder.encode(data.type().toString(), UTF_8).replace("+", "%20");
            json.name("anyOf").beginArray();
            json.beginObject().name("$ref").value("#/$defs/" + name).endObject();
            json.beginObject().name("type").value("null").endObject();
            json.endArray();
        } else if (shape instanceof Shape.TextShape) {
            writeType(List.of("string"), true);
        }
        json.endObject();
    }

    private static List<String> jsonTypesOf(ScalarType type) {
        return switch (type.form()) {
            case TEXT, DIGITS -> List.of("string");
            case FLAG -> List.of("boolean");
            case INTEGER -> List.of("integer");
            case INTEGER_OR_TEXT -> List.of("integer", "string");
            case NUMBER_OR_TEXT -> List.of("number", "string");
        };
    }

    private void writeType(List<String> types, boolean nullable) throws IOException {
        List<String> all =
                nullable ? Stream.concat(types.stream(), Stream.of("null")).toList() : types;
        if (all.size() == 1) {
            json.name("type").value(all.get(0));
        } else {
            writeArray("type", all, false);
        }
    }

    private void writeArray(String name, Collection<String> values, boolean withNull) throws IOException {
        json.name(name).beginArray();
        for (String value : values) {
            json.value(value);
        }
        if (withNull) {
            json.nullValue();
        }
        json.endArray();
    }
}
