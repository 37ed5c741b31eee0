package dev.errata.test;

import static dev.errata.Errors.errorf;
import static dev.errata.Errors.join;
import static dev.errata.test.Fixtures.ERR_NOT_FOUND;
import static dev.errata.test.Fixtures.handWritten;
import static dev.errata.test.Fixtures.missing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.spi.Descriptor;
import dev.errata.test.Fixtures.LegacyException;
import dev.errata.test.Fixtures.MissingError;
import java.io.IOException;
import java.math.BigInteger;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MessageTest {
    private static final class Unprintable {
        @Override
        public String toString() {
            throw new AssertionError();
        }
    }

    static Stream<Arguments> chains() {
        Err a = Errors.of("a");
        Err disk = Errors.from(new IOException("disk"));
        SQLException batch = new SQLException("batch", new IOException("net"));
        batch.setNextException(new SQLException("row"));
        RuntimeException cycle = new RuntimeException("one");
        cycle.initCause(new RuntimeException("two", cycle));
        ErrException late = a.toException();
        late.initCause(new IOException("late"));
        return Stream.of(
                arguments("y: x: a", a.wrap("x").wrap("y")),
                arguments("a", a.wrap("").wrap(null)),
                arguments("null", Errors.of(null)),
                arguments("x: a: b: disk", a.wrap("x").causedBy(Errors.of("b")).causedBy(new IOException("disk"))),
                arguments(
                        "x: a; y: b; a",
                        join(a, join(Errors.of("b").wrap("y"), a)).wrap("x")),
                arguments("x: a", join(Errors.of(""), a).wrap("x")),
                arguments("disk; disk", join(disk, disk)),
                arguments("x: a", Errors.opaque(Errors.withStack(a)).wrap("x")),
                arguments("y: x: a", Errors.wrap(a.wrap("x").toException(), "y")),
                arguments("a: late", Errors.from(late)),
                arguments("batch: net; row", Errors.from(batch)),
                arguments("one: two", Errors.from(cycle)),
                arguments("own: a; a", handWritten(() -> "own", () -> List.of(a, a))),
                arguments("a", handWritten(() -> null, () -> List.of(a))),
                arguments(
                        "no such user: disk",
                        Errors.from(new LegacyException("no such user", new IOException("disk")))),
                arguments("java.io.IOException", Errors.from(new IOException())),
                arguments("java.io.IOException", Errors.from(new IOException(""))));
    }

    static Stream<Arguments> heldCauses() {
        Throwable deep = new IOException("disk", new IOException("full"));
        Err joined = join(Errors.of("a"), Errors.of("b")).wrap("x");
        return Stream.of(
                arguments("java.io.IOException: disk: full", Errors.from(new CompletionException(deep))),
                arguments("java.io.IOException", Errors.from(new CompletionException(new IOException()))),
                arguments("read (disk): full", Errors.from(new IOException("read (disk)", deep))),
                arguments(
                        "dev.errata.ErrException: x: a; b", Errors.from(new CompletionException(joined.toException()))),
                arguments("row 12: row 1", Errors.from(new IOException("row 12", new IOException("row 1")))),
                arguments("arrow: row", Errors.from(new IOException("arrow", new IOException("row")))),
                arguments("rows, row", Errors.from(new IOException("rows, row", new IOException("row")))),
                arguments("disk: disk", Errors.wrap(new IOException("disk"), "disk")));
    }

    static Stream<Arguments> escapes() {
        return Stream.of(
                arguments("a\\r\\nb\\u2028\\u2029\\u0085\\u000b\tc", Errors.of("a\r\nb\u2028\u2029\u0085\u000b\tc")),
                arguments("w\\n: e\\n", Errors.wrap(new IOException("e\n"), "w\n")),
                arguments("no \\t\\u001b\\u007f\\n é {[redacted]}", missing("\t\u001b\u007f\n é")),
                arguments("no {key} {[redacted]}", missing("{key}")),
                arguments("no null {[redacted]}: a", new MissingError(null, null, Errors.of("a"))),
                arguments("no [1, 2] {[redacted]}", missing(List.of(1, 2))),
                arguments("no not found {[redacted]}", missing(ERR_NOT_FOUND)),
                arguments(
                        "no [unprintable dev.errata.test.MessageTest$Unprintable] {[redacted]}",
                        missing(new Unprintable())));
    }

    static Stream<Arguments> formats() {
        Err a = Errors.of("a").wrap("x");
        return Stream.of(
                arguments("read 007 x: a!", errorf("read %03d %w!", 7, a)),
                arguments(
                        "y: x: a, disk",
                        errorf("%w, %w", a, new IOException("disk")).wrap("y")),
                arguments("not found disk", errorf("%s %s", ERR_NOT_FOUND, new IOException("disk"))),
                arguments("b a a 100%\\n", errorf("%2$s %1$s %<s 100%%%n", "a", "b")),
                arguments("  x: a|2026", errorf("%6w|%tY", a, LocalDate.of(2026, 1, 2))),
                arguments("%!d(seven) x: a", errorf("%d %w", "seven", a)),
                arguments("%!w(text) %!w(null)", errorf("%w %w", "text", null)),
                arguments("a %!s(missing)", errorf("%s %s", "a")),
                arguments("%!s(missing)", errorf("%<s")),
                arguments("a %!(extra x: a)", errorf("%s", "a", a)),
                arguments("50% %9999999d", errorf("50%% %9999999d")),
                arguments("end %", errorf("end %")),
                arguments("null", errorf("%s", (Object[]) null)),
                arguments(
                        "%!s([unprintable dev.errata.test.MessageTest$Unprintable])", errorf("%s", new Unprintable())));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"chains", "heldCauses", "escapes", "formats"})
    void hasTheFullMessage(String expected, Err err) {
        assertThat(err.fullMessage()).isEqualTo(expected);
        assertThat(err.toException()).hasMessage(expected);
        assertThat(Errors.opaque(err).ownMessage()).isEqualTo(expected);
    }

    @Test
    void errorfWrapsEachErrorThatItIsGivenForW() {
        Err a = Errors.of("a");
        Err b = Errors.of("b");
        assertThat(errorf("%w %s", a, b).unwrap()).isSameAs(a);
        assertThat(errorf("%w %d %5w", a, "bad", b).unwrapAll()).containsExactly(a, b);
        assertThat(errorf("x %w", a).ownMessage()).isEqualTo("x a");
        assertThat(errorf("x %w", a)).hasToString("x a");
    }

    @Test
    void errorfIgnoresTheDefaultLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            assertThat(errorf("%.1f %S", 1.5, "i").fullMessage()).isEqualTo("1.5 I");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aCarrierIsALinkWithNoText() {
        assertThat(Errors.from(Errors.of("a").toException()).ownMessage()).isEmpty();
        assertThat(Errors.from(new IOException("disk")).ownMessage()).isEqualTo("disk");
    }

    @Test
    void aMessageThatThrowsIsReplaced() {
        Err err = handWritten(() -> new Unprintable().toString(), () -> List.of(Errors.of("a")));
        assertThat(err.fullMessage()).matches("\\[unprintable .*]: a");
    }

    @Test
    void errorfMarksWhatDoesNotFitAndLosesNoArgument() {
        Err a = Errors.of("a");
        assertThat(errorf("%2$s%%%1$3w", a, ERR_NOT_FOUND)).hasToString("not found%  a");
        assertThat(errorf("%d %s", a)).hasToString("%!d(a) %!s(missing)");
        assertThat(errorf("%s", 1, a)).hasToString("1 %!(extra a)");
    }

    @Test
    void aTemplateFillsEachPlaceholderInAnyOrder() {
        assertThat(new PairError(1, "k").ownMessage()).isEqualTo("{k} 1k {what}");
    }

    private record PairError(Object what, String key) implements Fixtures.ShopError {
        static final Descriptor<PairError> DESCRIPTOR = new Descriptor.Builder(
                        "shop", "PAIR", "{{{key}}} {what}{key} {{what}}")
                .field("what", Object.class)
                .field("key", String.class)
                .errorType(new PairError(null, null));

        @Override
        public Descriptor<PairError> $descriptor() {
            return DESCRIPTOR;
        }

        @Override
        public Object[] $values() {
            return new Object[] {what, key};
        }
    }

    @Test
    void aHandWrittenErrorInAFieldPrintsItsMessage() {
        Err own = Fixtures.handWritten(() -> "own", () -> List.of(Fixtures.ERR_DOWN));
        assertThat(missing(own)).hasToString("no own: down {[redacted]}");
        assertThat(missing(Map.of("k", List.of(Optional.of(own)))))
                .hasToString("no {k=[Optional[own: down]]} {[redacted]}");
    }

    /** The usual formats take a shorter way through the runtime, and a trailing text takes them off it. */
    @Test
    void errorfAgreesWithStringFormatOnBothOfItsWays() {
        Random random = new Random(13);
        List<Object> numbers = List.of(0, -7, Integer.MIN_VALUE, Long.MAX_VALUE, (short) 3, BigInteger.TEN);
        List<Err> causes = List.of(
                Errors.of("leaf"),
                Errors.of(""),
                Errors.from(new IOException("io")),
                Errors.join(Errors.of("a"), Errors.of("b")));
        for (int run = 0; run < 2_000; run++) {
            StringBuilder format = new StringBuilder();
            List<Object> args = new ArrayList<>();
            for (int i = random.nextInt(4); i > 0; i--) {
                String specifier = List.of("%s", "%s", "%d", "%d", "%4d", "%S").get(random.nextInt(6));
                format.append(List.of("", "a ", "100%% ").get(random.nextInt(3)))
                        .append(specifier);
                args.add(
                        specifier.endsWith("d") || random.nextBoolean()
                                ? numbers.get(random.nextInt(numbers.size()))
                                : "é%d");
            }
            Err cause = causes.get(random.nextInt(causes.size()));
            String expected = String.format(Locale.ROOT, format.toString(), args.toArray()) + cause.fullMessage();
            args.add(cause);

            Err usual = Errors.errorf(format + "%w", args.toArray());

            assertThat(usual.wrap("top").fullMessage())
                    .as(format.toString())
                    .isEqualTo(expected.isEmpty() ? "top" : "top: " + expected);
            assertThat(usual.unwrapAll()).containsExactly(cause);
            assertThat(Errors.errorf(format + "%w.", args.toArray()).fullMessage())
                    .isEqualTo(expected + ".");
        }
    }
}
