package dev.errata.internal.grammar;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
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
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The types that are sent as one JSON value and rebuilt from it. Enums are too, by name. */
@SuppressWarnings("ImmutableEnumChecker") // The parsers have no state.
public enum ScalarType {
    STRING(String.class, null, JsonForm.TEXT, text -> text),
    CHARACTER(Character.class, char.class, JsonForm.TEXT, ScalarText::character),
    BOOLEAN(Boolean.class, boolean.class, JsonForm.FLAG, ScalarText::flag),
    BYTE(
            Byte.class,
            byte.class,
            JsonForm.INTEGER,
            text -> ScalarText.decimal(text).byteValueExact()),
    SHORT(
            Short.class,
            short.class,
            JsonForm.INTEGER,
            text -> ScalarText.decimal(text).shortValueExact()),
    INT(
            Integer.class,
            int.class,
            JsonForm.INTEGER,
            text -> ScalarText.decimal(text).intValueExact()),
    LONG(
            Long.class,
            long.class,
            JsonForm.INTEGER_OR_TEXT,
            text -> ScalarText.decimal(text).longValueExact()),
    FLOAT(Float.class, float.class, JsonForm.NUMBER_OR_TEXT, text -> ScalarText.floating(text, Float::valueOf)),
    DOUBLE(Double.class, double.class, JsonForm.NUMBER_OR_TEXT, text -> ScalarText.floating(text, Double::valueOf)),
    BIG_INTEGER(BigInteger.class, null, JsonForm.DIGITS, ScalarText::bigInteger),
    BIG_DECIMAL(BigDecimal.class, null, JsonForm.DIGITS, ScalarText::decimal),
    UNIQUE_ID(UUID.class, null, JsonForm.TEXT, UUID::fromString),
    RESOURCE_ID(URI.class, null, JsonForm.TEXT, URI::create),
    INSTANT(Instant.class, null, JsonForm.TEXT, Instant::parse),
    DURATION(Duration.class, null, JsonForm.TEXT, Duration::parse),
    PERIOD(Period.class, null, JsonForm.TEXT, Period::parse),
    LOCAL_DATE(LocalDate.class, null, JsonForm.TEXT, LocalDate::parse),
    LOCAL_TIME(LocalTime.class, null, JsonForm.TEXT, LocalTime::parse),
    LOCAL_DATE_TIME(LocalDateTime.class, null, JsonForm.TEXT, LocalDateTime::parse),
    OFFSET_TIME(OffsetTime.class, null, JsonForm.TEXT, OffsetTime::parse),
    OFFSET_DATE_TIME(OffsetDateTime.class, null, JsonForm.TEXT, OffsetDateTime::parse),
    ZONED_DATE_TIME(ZonedDateTime.class, null, JsonForm.TEXT, ZonedDateTime::parse),
    YEAR(Year.class, null, JsonForm.DIGITS, text -> Year.of(Integer.parseInt(text))),
    YEAR_MONTH(YearMonth.class, null, JsonForm.TEXT, YearMonth::parse),
    ZONE_ID(ZoneId.class, null, JsonForm.TEXT, ZoneId::of),
    ZONE_OFFSET(ZoneOffset.class, null, JsonForm.TEXT, text -> (ZoneOffset) ZoneId.of(text));

    /** How a scalar looks in JSON. */
    public enum JsonForm {
        TEXT,
        FLAG,
        INTEGER,
        /** A number, or a string if a double could not hold it exactly. */
        INTEGER_OR_TEXT,
        /** A number, or the string {@code NaN}, {@code Infinity} or {@code -Infinity}. */
        NUMBER_OR_TEXT,
        /** We write a string, and also read another server's number. */
        DIGITS
    }

    private static final Map<String, ScalarType> BY_NAME = new HashMap<>();

    static {
        for (ScalarType type : values()) {
            BY_NAME.put(type.javaType.getName(), type);
            if (type.primitive != null) {
                BY_NAME.put(type.primitive.getName(), type);
            }
        }
    }

    private final Class<?> javaType;
    private final @Nullable Class<?> primitive;
    private final JsonForm form;
    private final Function<String, Object> parser;

    ScalarType(Class<?> javaType, @Nullable Class<?> primitive, JsonForm form, Function<String, Object> parser) {
        this.javaType = javaType;
        this.primitive = primitive;
        this.form = form;
        this.parser = parser;
    }

    /** Returns the row for a class's name or a primitive's keyword, or null. */
    public static @Nullable ScalarType named(String name) {
        return BY_NAME.get(name);
    }

    public JsonForm form() {
        return form;
    }

    /**
     * Returns the value that has this text.
     *
     * @throws RuntimeException if there is none of this type
     */
    public Object parse(String text) {
        return parser.apply(text);
    }
}
