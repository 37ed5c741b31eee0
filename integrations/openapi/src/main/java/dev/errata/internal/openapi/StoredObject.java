package dev.errata.internal.openapi;

import dev.errata.internal.http.Json;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A JSON object, which throws {@link IllegalArgumentException} for a member that is missing or of another type. */
record StoredObject(Map<?, ?> members) {
    /** Returns the whole of a stored file, which must be of the version that this release reads. */
    static StoredObject rootOf(String text, int formatVersion) {
        StoredObject root = new StoredObject(Json.readObject(text));
        if (root.members().isEmpty()) {
            throw new IllegalArgumentException("it is empty, or is not a well-formed JSON object");
        }
        int version = root.get("formatVersion", Integer.class);
        if (version != formatVersion) {
            throw new IllegalArgumentException(
                    "its formatVersion is " + version + ", and this release reads " + formatVersion);
        }
        return root;
    }

    boolean has(String name) {
        return members.containsKey(name);
    }

    <T> T get(String name, Class<T> type) {
        return checked(name, members.get(name), type);
    }

    /** Returns null for a member that is missing or null. */
    <T> @Nullable T nullable(String name, Class<T> type) {
        return members.get(name) == null ? null : get(name, type);
    }

    String text(String name) {
        return get(name, String.class);
    }

    @Nullable
    String optionalText(String name) {
        return has(name) ? text(name) : null;
    }

    StoredObject object(String name) {
        return new StoredObject(get(name, Map.class));
    }

    <T> List<T> objects(String name, Function<StoredObject, T> reader) {
        List<?> elements = get(name, List.class);
        return elements.stream()
                .map(element -> reader.apply(new StoredObject(checked(name, element, Map.class))))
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
