package dev.errata.internal.http;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The header {@code Retry-After} of RFC 9110: a number of seconds, or a date. */
public final class RetryAfterHeader {
    public static final String NAME = "Retry-After";

    private static final Pattern SECONDS = Pattern.compile("\\d{1,100}");

    /** The form that servers should send, and the two obsolete ones that a recipient must accept. */
    private static final List<DateTimeFormatter> DATES = List.of(
            DateTimeFormatter.RFC_1123_DATE_TIME,
            new DateTimeFormatterBuilder()
                    .appendPattern("EEEE, dd-MMM-")
                    .appendValueReduced(ChronoField.YEAR, 2, 2, 1970)
                    .appendPattern(" HH:mm:ss 'GMT'")
                    .toFormatter(Locale.US)
                    .withZone(ZoneOffset.UTC),
            DateTimeFormatter.ofPattern("EEE MMM ppd HH:mm:ss yyyy", Locale.US).withZone(ZoneOffset.UTC));

    private RetryAfterHeader() {}

    /** Rounds up, so that a client which obeys is never early. */
    public static String write(Duration delay) {
        long seconds = delay.getSeconds();
        return Long.toString(delay.getNano() > 0 && seconds < Long.MAX_VALUE ? seconds + 1 : seconds);
    }

    /** A date counts from the response's own {@code Date}, since the two clocks may differ. */
    public static @Nullable Duration read(@Nullable String value, @Nullable String date) {
        if (value != null && SECONDS.matcher(value.strip()).matches()) {
            return Duration.ofSeconds(new BigInteger(value.strip())
                    .min(BigInteger.valueOf(Long.MAX_VALUE))
                    .longValue());
        }
        Instant until = instantOf(value);
        return until == null ? null : Duration.between(requireNonNullElse(instantOf(date), Instant.now()), until);
    }

    private static @Nullable Instant instantOf(@Nullable String text) {
        for (DateTimeFormatter format : text == null ? List.<DateTimeFormatter>of() : DATES) {
            try {
                return format.parse(requireNonNull(text).strip(), Instant::from);
            } catch (DateTimeParseException ignored) {
                // It may be in the next form.
            }
        }
        return null;
    }
}
