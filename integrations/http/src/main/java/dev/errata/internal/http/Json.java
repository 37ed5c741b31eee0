package dev.errata.internal.http;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import dev.errata.Problem;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON as maps, lists and scalars. An application's own JSON settings cannot change it. */
public final class Json {
    private Json() {}

    /** Writes a body as {@link Problem#toMap} gives it. */
    public static String write(Map<String, @Nullable Object> object) {
        StringWriter text = new StringWriter(256);
        try (JsonWriter json = new JsonWriter(text)) {
            write(object, json);
        } catch (IOException e) {
            throw new UncheckedIOException("a StringWriter cannot fail", e);
        }
        return text.toString();
    }

    private static void write(@Nullable Object value, JsonWriter json) throws IOException {
        if (value instanceof Map<?, ?> object) {
            json.beginObject();
            for (Map.Entry<?, ?> member : object.entrySet()) {
                write(member.getValue(), json.name(String.valueOf(member.getKey())));
            }
            json.endObject();
        } else if (value instanceof List<?> array) {
            json.beginArray();
            for (Object element : array) {
                write(element, json);
            }
            json.endArray();
        } else if (value instanceof Number number) {
            json.value(number);
        } else if (value instanceof Boolean flag) {
            json.value(flag);
        } else {
            json.value(value == null ? null : value.toString());
        }
    }

    /** Returns a new map of the object's members, which is empty if the text is not one JSON object. */
    public static Map<String, @Nullable Object> readObject(String text) {
        try (JsonReader json = new JsonReader(new StringReader(text))) {
            json.setStrictness(Strictness.STRICT);
            Map<String, @Nullable Object> object = readObject(json);
            return json.peek() == JsonToken.END_DOCUMENT ? object : new LinkedHashMap<>();
        } catch (IOException | IllegalStateException | NumberFormatException malformed) {
            return new LinkedHashMap<>();
        }
    }

    private static Map<String, @Nullable Object> readObject(JsonReader json) throws IOException {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        json.beginObject();
        while (json.hasNext()) {
            object.put(json.nextName(), read(json));
        }
        json.endObject();
        return object;
    }

    /** The reader limits the depth, and so this recursion. */
    private static @Nullable Object read(JsonReader json) throws IOException {
        return switch (json.peek()) {
            case BEGIN_OBJECT -> readObject(json);
            case BEGIN_ARRAY -> {
                List<@Nullable Object> array = new ArrayList<>();
                json.beginArray();
                while (json.hasNext()) {
                    array.add(read(json));
                }
                json.endArray();
                yield array;
            }
            case NUMBER -> numberOf(json.nextString());
            case BOOLEAN -> json.nextBoolean();
            case NULL -> {
                json.nextNull();
                yield null;
            }
            default -> json.nextString();
        };
    }

    /** Returns the smallest of the usual types that holds the number's digits. */
    private static Number numberOf(String digits) {
        BigDecimal exact = new BigDecimal(digits);
        if (digits.chars().allMatch(c -> c == '-' || Character.isDigit(c))) {
            int bits = exact.toBigInteger().bitLength();
            if (bits < Integer.SIZE) {
                return exact.intValue();
            }
            return bits < Long.SIZE ? Long.valueOf(exact.longValue()) : exact;
        }
        double nearest = Double.parseDouble(digits);
        return Double.isFinite(nearest) && BigDecimal.valueOf(nearest).compareTo(exact) == 0
                ? Double.valueOf(nearest)
                : exact;
    }
}
