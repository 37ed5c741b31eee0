package dev.errata.internal.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errata.Kind;
import dev.errata.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLDecoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one catalogue, of any release. Members that it does not know are passed over. */
public final class CatalogueFile {
    private static final int FORMAT_VERSION = 1;

    private CatalogueFile() {}

    /** Returns the file's errors, or throws with the reason why it is not a catalogue. */
    public static List<CataloguedError> read(URL file) throws IOException {
        try (InputStream bytes = file.openStream()) {
            return read(bytes.readAllBytes());
        }
    }

    /** As {@link #read(URL)}, for a file that has been read already. */
    public static List<CataloguedError> read(byte[] bytes) throws IOException {
        try {
            StoredObject root = StoredObject.rootOf(new String(bytes, UTF_8), FORMAT_VERSION);
            return root.objects("errors", error -> errorOf(error, root));
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static CataloguedError errorOf(StoredObject error, StoredObject domain) {
        List<CataloguedError.Field> fields = error.objects(
                "fields",
                field -> new CataloguedError.Field(
                        field.text("name"), field.text("type"), field.get("sensitive", Boolean.class)));
        StoredObject schema = error.has("schema") ? error.object("schema") : untyped(fields);
        return new CataloguedError(
                new Problem.Identity(domain.text("domain"), error.text("code")),
                error.text("name"),
                error.optionalText("interface"),
                domain.text("class"),
                Kind.valueOf(error.text("kind")),
                error.get("status", Integer.class),
                error.text("template"),
                error.optionalText("hint"),
                error.optionalText("docs"),
                error.optionalText("retryAfter"),
                fields,
                error.objects("parents", parent -> new Problem.Identity(parent.text("domain"), parent.text("code"))),
                error.values("adopts").stream().map(String::valueOf).toList(),
                error.optionalText("when"),
                schemaOf(schema),
                schemasIn(schema, "$defs"));
    }

    /** A catalogue from 0.1.0 has no schema, so its fields may be anything. */
    private static StoredObject untyped(List<CataloguedError.Field> fields) {
        Map<String, Object> properties = new LinkedHashMap<>();
        fields.stream().filter(field -> !field.sensitive()).forEach(field -> properties.put(field.name(), Map.of()));
        return new StoredObject(Map.of("type", "object", "properties", properties));
    }

    private static ValueSchema schemaOf(StoredObject schema) {
        return new ValueSchema(
                schema.values("type").stream().map(String::valueOf).toList(),
                schemasIn(schema, "properties"),
                schema.values("required").stream().map(String::valueOf).toList(),
                schema.values("enum").stream()
                        .map(constant -> Objects.toString(constant, null))
                        .toList(),
                schema.has("items") ? schemaOf(schema.object("items")) : null,
                schema.has("additionalProperties") ? schemaOf(schema.object("additionalProperties")) : null,
                schema.has("anyOf") ? recordOf(schema) : null);
    }

    private static @Nullable String recordOf(StoredObject schema) {
        return schema.objects("anyOf", Function.identity()).stream()
                .filter(option -> option.has("$ref"))
                .map(option -> URLDecoder.decode(option.text("$ref").replace("#/$defs/", ""), UTF_8))
                .findFirst()
                .orElse(null);
    }

    private static Map<String, ValueSchema> schemasIn(StoredObject schema, String keyword) {
        Map<String, ValueSchema> schemas = new LinkedHashMap<>();
        if (schema.has(keyword)) {
            StoredObject named = schema.object(keyword);
            named.members().keySet().stream()
                    .map(String::valueOf)
                    .forEach(name -> schemas.put(name, schemaOf(named.object(name))));
        }
        return schemas;
    }
}
