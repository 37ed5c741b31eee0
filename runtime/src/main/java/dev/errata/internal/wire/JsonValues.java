package dev.errata.internal.wire;

import dev.errata.internal.Limits;
import dev.errata.internal.model.DataDefinition;
import dev.errata.internal.model.FrozenList;
import dev.errata.internal.model.FrozenMap;
import dev.errata.internal.safe.UserCode;
import dev.errata.internal.value.OpenRecord;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a value that may leave into what JSON holds: a string, number, boolean, list, map or null. */
final class JsonValues {
    /** Many JSON readers keep numbers as doubles, which hold no larger integer exactly. */
    static final long SAFE_INTEGER = (1L << 53) - 1;

    private final List<DataDefinition> data;
    private int containers;

    private JsonValues(List<DataDefinition> data) {
        this.data = data;
    }

    /** Adds the value whole or not at all, so that no record is rebuilt wrongly. The error itself still goes. */
    static void putIfPossible(
            Map<String, @Nullable Object> json, String name, @Nullable Object value, List<DataDefinition> data) {
        UserCode.call(null, () -> json.put(name, new JsonValues(data).encode(value, 0)));
    }

    private @Nullable Object encode(@Nullable Object value, int depth) {
        if (value == null || value instanceof String || value instanceof Boolean) {
            return value;
        }
        if (value instanceof Long || value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return wholeNumber(((Number) value).longValue());
        }
        if ((value instanceof Double || value instanceof Float) && Double.isFinite(((Number) value).doubleValue())) {
            return Double.valueOf(value.toString()); // By its text, so that 0.1f stays 0.1.
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        if (value instanceof Optional<?> optional) {
            return encode(optional.orElse(null), depth);
        }
        List<OpenRecord.Part> parts = OpenRecord.dataPartsOf(value, data);
        if (parts != null) {
            return object(parts, inside(depth));
        }
        if (value instanceof Collection<?> collection) {
            return array(collection, inside(depth));
        }
        return value instanceof Map<?, ?> map ? object(map, inside(depth)) : Objects.requireNonNull(value.toString());
    }

    private int inside(int depth) {
        if (depth >= Limits.SENT_DEPTH || ++containers > Limits.VALUE_PARTS) {
            throw new IllegalArgumentException("the value is too deep or too large");
        }
        return depth + 1;
    }

    private static Object wholeNumber(long whole) {
        if (whole == (int) whole) {
            return (int) whole;
        }
        return whole >= -SAFE_INTEGER && whole <= SAFE_INTEGER ? (Object) whole : Long.toString(whole);
    }

    private List<@Nullable Object> array(Collection<?> collection, int depth) {
        List<@Nullable Object> array = new ArrayList<>();
        for (Object element : collection) {
            array.add(encode(element, depth));
        }
        return FrozenList.copyOf(array);
    }

    private Map<String, @Nullable Object> object(List<OpenRecord.Part> parts, int depth) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (OpenRecord.Part part : parts) {
            if (!part.sensitive()) {
                object.put(part.name(), encode(part.value(), depth));
            }
        }
        return FrozenMap.copyOf(object);
    }

    private Map<String, @Nullable Object> object(Map<?, ?> map, int depth) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            Object key = encode(entry.getKey(), depth);
            if (key == null || object.containsKey(key.toString())) {
                throw new IllegalArgumentException("JSON has no form for a null key, or for two keys with one text");
            }
            object.put(key.toString(), encode(entry.getValue(), depth));
        }
        return FrozenMap.copyOf(object);
    }
}
