package dev.errata.internal.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.internal.http.Json;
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
            Node root = new Node(Json.readObject(new String(bytes.readAllBytes(), UTF_8)));
            if (root.members().isEmpty()) {
                throw new IOException("it is not a JSON object with members");
            }
            int version = root.get("formatVersion", Integer.class);
            if (version != FORMAT_VERSION) {
                throw new IOException("its formatVersion is " + version + ", and this release reads " + FORMAT_VERSION);
            }
            return root.objects("errors", error -> errorOf(error, root));
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static CataloguedError errorOf(Node error, Node domain) {
        List<CataloguedError.Field> fields = error.objects(
                "fields",
                field -> new CataloguedError.Field(
                        field.text("name"), field.text("type"), field.get("sensitive", Boolean.class)));
        Node schema = error.has("schema") ? error.object("schema") : untyped(fields);
        return new CataloguedError(
                new Problem.Identity(domain.text("domain"), error.text("code")),
                error.text("name"),
                error.optionalText("interface"),
                domain.text("class"),
                Kind.valueOf(error.text("kind")),
                error.get("status", Integer.class),
                error.text("template"),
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
    private static Node untyped(List<CataloguedError.Field> fields) {
        Map<String, Object> properties = new LinkedHashMap<>();
        fields.stream().filter(field -> !field.sensitive()).forEach(field -> properties.put(field.name(), Map.of()));
        return new Node(Map.of("type", "object", "properties", properties));
    }

    private static ValueSchema schemaOf(Node schema) {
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

    private static @Nullable String recordOf(Node schema) {
        return schema.objects("anyOf", Function.identity()).stream()
                .filter(option -> option.has("$ref"))
                .map(option -> URLDecoder.decode(option.text("$ref").replace("#/$defs/", ""), UTF_8))
                .findFirst()
                .orElse(null);
    }

    private static Map<String, ValueSchema> schemasIn(Node schema, String keyword) {
        Map<String, ValueSchema> schemas = new LinkedHashMap<>();
        if (schema.has(keyword)) {
            Node named = schema.object(keyword);
            named.members().keySet().stream()
                    .map(String::valueOf)
                    .forEach(name -> schemas.put(name, schemaOf(named.object(name))));
        }
        return schemas;
    }

    /** A JSON object, which throws {@link IllegalArgumentException} for a member that is missing or of another type. */
    private record Node(Map<?, ?> members) {
        boolean has(String name) {
            return members.containsKey(name);
        }

        <T> T get(String name, Class<T> type) {
            return checked(name, members.get(name), type);
        }

        String text(String name) {
            return get(name, String.class);
        }

        @Nullable
        String optionalText(String name) {
            return has(name) ? text(name) : null;
        }

        Node object(String name) {
            return new Node(get(name, Map.class));
        }

        <T> List<T> objects(String name, Function<Node, T> reader) {
            List<?> elements = get(name, List.class);
            return elements.stream()
                    .map(element -> reader.apply(new Node(checked(name, element, Map.class))))
                    .toList();
        }

        /** Returns the elements of an array, a lone value, or nothing. */
        List<?> values(String name) {
            Object value = members.get(name);
            if (value == null) {
                return List.of();
            }
            return value instanceof List<?> array ? array : List.of(value);
        }

        private static <T> T checked(String name, @Nullable Object value, Class<T> type) {
            if (value == null || !type.isInstance(value)) {
                throw new IllegalArgumentException("\"" + name + "\" is missing or has the wrong type");
            }
            return type.cast(value);
        }
    }
}
