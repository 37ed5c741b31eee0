package dev.errata;

import java.lang.invoke.MethodType;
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
        return decodeScalar(value, MethodType.methodType(type).wrap().returnType());
    }

    private static Object decodeScalar(Object value, Class<?> type) {
        String text = value.toString();
        if (type == String.class || type == Boolean.class) {
            return type.cast(value);
        } else if (type == Character.class && ((String) value).length() == 1) {
            return text.charAt(0);
        } else if (type == Byte.class) {
            return exact(value).byteValueExact();
        } else if (type == Short.class) {
            return exact(value).shortValueExact();
        } else if (type == Integer.class) {
            return exact(value).intValueExact();
        } else if (type == Long.class) {
            return exact(value).longValueExact();
        } else if (type == Float.class) {
            return Float.valueOf(text);
        } else if (type == Double.class) {
            return Double.valueOf(text);
        } else if (type == BigDecimal.class) {
            return exact(value);
        } else if (type == UUID.class) {
            return UUID.fromString(text);
        }
        return decodeTime(text, type);
    }

    private static Object decodeTime(String text, Class<?> type) {
        if (type == Instant.class) {
            return Instant.parse(text);
        } else if (type == Duration.class) {
            return Duration.parse(text);
        } else if (type == Period.class) {
            return Period.parse(text);
        } else if (type == LocalDate.class) {
            return LocalDate.parse(text);
        } else if (type == LocalTime.class) {
            return LocalTime.parse(text);
        } else if (type == LocalDateTime.class) {
            return LocalDateTime.parse(text);
        } else if (type == OffsetTime.class) {
            return OffsetTime.parse(text);
        } else if (type == OffsetDateTime.class) {
            return OffsetDateTime.parse(text);
        } else if (type == ZonedDateTime.class) {
            return ZonedDateTime.parse(text);
        } else if (type == YearMonth.class) {
            return YearMonth.parse(text);
        } else if (type == Year.class) {
            return Year.of(Integer.parseInt(text));
        }
        require(type == ZoneId.class || type == ZoneOffset.class);
        return type.cast(ZoneId.of(text));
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
