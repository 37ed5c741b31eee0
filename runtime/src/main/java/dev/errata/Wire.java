package dev.errata;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Field values as JSON holds them, and back. The declaration says what a value becomes, and the wire never does. */
final class Wire {
    /** Many JSON readers keep numbers as doubles, which hold no larger integer exactly. */
    private static final long SAFE_INTEGER = (1L << 53) - 1;

    private static final int DEPTH_LIMIT = 8;

    /** Parsing a longer number takes quadratic time. */
    private static final int DIGIT_LIMIT = 10_000;

    private Wire() {}

    /** Returns the fields that can be sent. One that cannot is left out, so that no record is rebuilt wrongly. */
    static Map<String, @Nullable Object> encodeFields(Map<?, ?> fields) {
        Map<String, @Nullable Object> encoded = new LinkedHashMap<>();
        for (Map.Entry<?, ?> field : fields.entrySet()) {
            try {
                encoded.put((String) field.getKey(), encode(field.getValue(), 0));
            } catch (RuntimeException unsendable) {
                // The other fields, and the error itself, still go.
            }
        }
        return Collections.unmodifiableMap(encoded);
    }

    private static @Nullable Object encode(@Nullable Object value, int depth) {
        if (value == null || value instanceof String || value instanceof Boolean) {
            return value;
        }
        if (value instanceof Long || value instanceof Integer || value instanceof Short || value instanceof Byte) {
            long whole = ((Number) value).longValue();
            if (whole == (int) whole) {
                return (int) whole;
            }
            return whole >= -SAFE_INTEGER && whole <= SAFE_INTEGER ? value : value.toString();
        }
        if ((value instanceof Double || value instanceof Float) && Double.isFinite(((Number) value).doubleValue())) {
            return Double.valueOf(value.toString());
        }
        // An error's text would give away its wraps and causes.
        require(depth < DEPTH_LIMIT && !(value instanceof Err || value instanceof Throwable));
        if (value instanceof Collection<?> collection) {
            List<@Nullable Object> list = new ArrayList<>();
            for (Object element : collection) {
                list.add(encode(element, depth + 1));
            }
            return Collections.unmodifiableList(list);
        }
        if (value instanceof Map<?, ?> entries) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            for (Map.Entry<?, ?> entry : entries.entrySet()) {
                map.put(String.valueOf(encode(entry.getKey(), depth + 1)), encode(entry.getValue(), depth + 1));
            }
            return Collections.unmodifiableMap(map);
        }
        String text = value instanceof Enum<?> constant ? constant.name() : Text.toStringOf(value);
        require(text != null);
        return text;
    }

    /**
     * Returns the value as the declared type, of which a list's elements have the next.
     *
     * @throws RuntimeException if it does not fit, or the type is not one that is rebuilt
     */
    static @Nullable Object decode(@Nullable Object value, Class<?>[] types, int index) {
        Class<?> type = types[index];
        if (value == null) {
            require(!type.isPrimitive());
            return null;
        }
        if (type == List.class) {
            List<@Nullable Object> list = new ArrayList<>();
            for (Object element : (List<?>) value) {
                list.add(decode(element, types, index + 1));
            }
            return Collections.unmodifiableList(list);
        }
        if (type.isEnum()) {
            for (Object constant : type.getEnumConstants()) {
                if (((Enum<?>) constant).name().equals(value)) {
                    return constant;
                }
            }
        }
        String text = value.toString();
        return switch (type.getName()) {
            case "java.lang.String" -> (String) value;
            case "boolean", "java.lang.Boolean" -> (Boolean) value;
            case "char", "java.lang.Character" -> {
                require(((String) value).length() == 1);
                yield text.charAt(0);
            }
            case "byte", "java.lang.Byte" -> exact(value).byteValueExact();
            case "short", "java.lang.Short" -> exact(value).shortValueExact();
            case "int", "java.lang.Integer" -> exact(value).intValueExact();
            case "long", "java.lang.Long" -> exact(value).longValueExact();
            case "float", "java.lang.Float" -> Float.valueOf(text);
            case "double", "java.lang.Double" -> Double.valueOf(text);
            case "java.math.BigDecimal" -> exact(value);
            case "java.util.UUID" -> UUID.fromString(text);
            case "java.time.Instant" -> Instant.parse(text);
            case "java.time.Duration" -> Duration.parse(text);
            case "java.time.Period" -> Period.parse(text);
            case "java.time.LocalDate" -> LocalDate.parse(text);
            case "java.time.LocalTime" -> LocalTime.parse(text);
            case "java.time.LocalDateTime" -> LocalDateTime.parse(text);
            case "java.time.OffsetTime" -> OffsetTime.parse(text);
            case "java.time.OffsetDateTime" -> OffsetDateTime.parse(text);
            case "java.time.ZonedDateTime" -> ZonedDateTime.parse(text);
            case "java.time.Year" -> Year.of(exact(value).intValueExact());
            case "java.time.YearMonth" -> YearMonth.parse(text);
            case "java.time.ZoneId" -> ZoneId.of(text);
            case "java.time.ZoneOffset" -> ZoneOffset.of(text);
            default -> throw new IllegalArgumentException();
        };
    }

    /** Refuses a double so large that a reader may have rounded it. */
    private static BigDecimal exact(Object value) {
        require(!(value instanceof Double number && Math.abs(number) > SAFE_INTEGER));
        require(value.toString().length() <= DIGIT_LIMIT);
        return new BigDecimal(value.toString());
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException();
        }
    }
}
