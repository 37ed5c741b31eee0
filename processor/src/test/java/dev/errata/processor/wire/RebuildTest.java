package dev.errata.processor.wire;

import static dev.errata.processor.wire.WireErrors.ERR_BASE;
import static dev.errata.processor.wire.WireErrors.asAmount;
import static dev.errata.processor.wire.WireErrors.asEverything;
import static dev.errata.processor.wire.WireErrors.asOdd;
import static dev.errata.processor.wire.WireErrors.asWireError;
import static dev.errata.processor.wire.WireErrors.isAmount;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.GsonBuilder;
import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sentinel;
import dev.errata.processor.wire.WireErrors.AmountError;
import dev.errata.processor.wire.WireErrors.EverythingError;
import dev.errata.processor.wire.WireErrors.EverythingException;
import dev.errata.processor.wire.WireErrors.OddError;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.time.DayOfWeek;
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
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated helpers rebuild records from what crossed a process boundary. */
class RebuildTest {
    @Sentinel(kind = Kind.ABORTED)
    interface Base {}

    @ErrorType
    interface Everything extends Base {
        String text();

        boolean flag();

        char letter();

        byte tiny();

        Short small();

        int count();

        float ratio();

        List<Double> doubles();

        List<List<Long>> longs();

        BigDecimal money();

        DayOfWeek day();

        UUID id();

        Instant at();

        LocalDate date();

        ZonedDateTime zoned();

        Duration delay();

        String absent();

        Period period();

        LocalTime time();

        LocalDateTime local();

        OffsetTime offsetTime();

        OffsetDateTime offset();

        Year year();

        YearMonth month();

        ZoneId zone();

        ZoneOffset shift();
    }

    @ErrorType
    interface Amount extends Base {
        long cents();
    }

    @ErrorType
    interface Odd extends Base {
        Locale where();
    }

    private final EverythingError everything = new EverythingError(
            "\"<b>\"\n\u2028é",
            true,
            '\n',
            (byte) -1,
            (short) 2,
            Integer.MIN_VALUE,
            0.1f,
            List.of(0.1, 1e300, Double.NaN, Double.NEGATIVE_INFINITY),
            List.of(Arrays.asList(7L, 1L << 40, Long.MAX_VALUE, Long.MIN_VALUE, (1L << 53) + 1, null)),
            new BigDecimal("12345678901234567890.10"),
            DayOfWeek.MONDAY,
            new UUID(1, 2),
            Instant.ofEpochSecond(1, 1),
            LocalDate.of(2026, 1, 2),
            ZonedDateTime.parse("2026-01-02T03:04+01:00[Europe/Paris]"),
            Duration.ofMillis(1500),
            null,
            Period.ofDays(2),
            LocalTime.NOON,
            LocalDateTime.MAX,
            OffsetTime.MIN,
            OffsetDateTime.MIN,
            Year.of(7),
            YearMonth.of(2026, 1),
            ZoneId.of("Asia/Tokyo"),
            ZoneOffset.UTC);

    private static Err parse(String json) throws IOException {
        return Problem.fromMap(new ObjectMapper().readValue(json, Map.class)).toErr();
    }

    @Test
    void everySupportedTypeSurvivesJsonWithNoDigitLost() throws IOException {
        String json =
                new ObjectMapper().writeValueAsString(Problem.of(everything).toMap());
        Err allDoubles = Problem.fromMap(new GsonBuilder().create().fromJson(json, Map.class))
                .toErr();
        assertThat(asEverything(parse(json))).contains(everything);
        assertThat(asEverything(allDoubles.toException())).contains(everything);
        assertThat(asWireError(allDoubles)).contains(everything);
        assertThat(Errors.as(allDoubles, EverythingError.class)).isEmpty();
    }

    @Test
    void andSerialisation() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(everything.causedBy(new AmountError(5)).toException());
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            EverythingException copy = (EverythingException) in.readObject();
            assertThat(copy.error()).isEqualTo(everything);
            assertThat(asAmount(copy)).contains(new AmountError(5));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{'cents':null}",
                "{'cents':1.5}",
                "{'cents':'x'}",
                "{'cents':[1]}",
                "{'cents':1e18}",
                "{'cents':'1e999999999'}",
                "{'cents':9223372036854775808}"
            })
    void aFieldThatIsMissingOrDoesNotFitGivesNoRecord(String fields) throws IOException {
        String json = "{'domain':'dev.errata.processor.wire','code':'AMOUNT','fields':" + fields + "}";
        Err received = parse(json.replace('\'', '"'));
        assertThat(isAmount(received)).isTrue();
        assertThat(asAmount(received)).isEmpty();
    }

    @Test
    void anotherTypeIsSentAsTextAndTheFamilyFallsBackToTheSentinel() {
        Problem problem = Problem.of(new OddError(Locale.UK));
        assertThat(problem.fields()).isEqualTo(Map.of("where", "en_GB"));
        assertThat(asOdd(problem.toErr())).isEmpty();
        assertThat(asWireError(problem.toErr())).containsSame(ERR_BASE);
    }
}
