package dev.errata.processor.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.processor.data.DataErrors.AnyError;
import dev.errata.processor.data.DataErrors.DeniedError;
import dev.errata.processor.data.DataErrors.ImportFailedError;
import dev.errata.processor.data.Orders.Attempt;
import dev.errata.processor.data.Orders.Box;
import dev.errata.processor.data.Orders.Card;
import dev.errata.processor.data.Orders.Login;
import dev.errata.processor.data.Orders.Range;
import dev.errata.processor.data.Orders.Row;
import dev.errata.processor.data.Orders.Violation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Only what was declared leaves the process, whatever holds the rest. */
class DisclosureTest {
    private static final Err ERR_QUERY = Errors.wrap(new SQLException("SELECT"), "row 1");
    private static final Login LOGIN = new Login("ann", "hunter2");

    private static final List<UnaryOperator<Object>> HOLDERS = List.of(
            List::of,
            Set::of,
            Optional::of,
            Box::new,
            value -> new ArrayDeque<>(List.of(value)),
            value -> Map.of("key", value),
            value -> Map.of(value, "value"),
            value -> Map.entry("key", value),
            value -> new Range<>("low", value));

    private static Object hide(Object value, Random random) {
        Object held = value;
        for (int depth = random.nextInt(5); depth > 0; depth--) {
            held = HOLDERS.get(random.nextInt(HOLDERS.size())).apply(held);
        }
        return held;
    }

    private static String everythingOf(Err err) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(err.toException());
        }
        return err.fullMessage()
                + Errors.report(err)
                + Errors.attributes(err)
                + Problem.of(err)
                + bytes.toString(ISO_8859_1);
    }

    @Test
    void aFieldWhoseTypeReachesAnErrorIsWithheldEvenWhenItHoldsNone() {
        Err full = new ImportFailedError(
                List.of(ERR_QUERY),
                Optional.of(ERR_QUERY),
                Result.failure(ERR_QUERY),
                new Row(1, ERR_QUERY),
                new AtomicReference<>(new SQLException("SELECT")));
        Err empty = new ImportFailedError(List.of(), Optional.empty(), Result.ok("fine"), null, null);
        assertThat(Problem.of(full)).isEqualTo(Problem.of(empty));
        assertThat(Problem.of(full).detail()).isEqualTo("[withheld] ".repeat(5).strip());
        assertThat(Problem.of(full).fields()).isEmpty();
        assertThat(full.fullMessage())
                .startsWith("[row 1: SELECT] Optional[row 1: SELECT] Failure[row 1: SELECT] Row[");
    }

    @Test
    void anErrorIsWithheldWhateverHoldsItAndStaysInLocalMessages() {
        Random random = new Random(1);
        List<Object> errors =
                List.of(ERR_QUERY, new SQLException("SELECT"), Result.failure(ERR_QUERY), Result.<Object>ok(ERR_QUERY));
        for (int i = 0; i < 300; i++) {
            Err err = new AnyError(hide(errors.get(i % errors.size()), random));
            assertThat(Problem.of(err).detail()).isEqualTo("got [withheld]");
            assertThat(Problem.of(Errors.join(err, err)).toString()).doesNotContain("SELECT");
            assertThat(err.fullMessage()).contains("SELECT");
        }
    }

    @Test
    void aRecordWithASecretIsSensitiveAsAWhole() throws IOException {
        Err err = new DeniedError(LOGIN, new Attempt(3, LOGIN));
        assertThat(err).hasToString("[redacted] Attempt[number=3, login=[redacted]]");
        assertThat(Problem.of(err).fields()).isEqualTo(Map.of("attempt", Map.of("number", 3)));
        assertThat(Errors.attributes(err)).doesNotContainKey("error.field.login");
        assertThat(everythingOf(err)).doesNotContain("hunter2");
    }

    @Test
    void aSecretIsNowhereWhateverHoldsIt() throws IOException {
        Random random = new Random(2);
        Violation violation = new Violation("city", "blank", "hunter2");
        List<Object> secrets = List.of(
                LOGIN,
                new Card("hunter2"),
                violation,
                Result.ok(LOGIN),
                List.of(violation, new Box(violation)),
                List.of(ERR_QUERY, LOGIN));
        for (int i = 0; i < 300; i++) {
            Object value = hide(secrets.get(i % secrets.size()), random);
            assertThat(everythingOf(new AnyError(value))).contains("[redacted]").doesNotContain("hunter2");
            assertThat(Errors.errorf("%s %d", value, value).fullMessage()).doesNotContain("hunter2");
            assertThat(Problem.of(ERR_QUERY).withExtension("x", value).toString())
                    .doesNotContain("hunter2");
        }
    }

    @Test
    void aSecretIsFoundDeeperThanAnyFieldIsSent() {
        Object value = LOGIN;
        for (int i = 0; i < 100_000; i++) {
            value = new Box(value);
        }
        assertThat(new AnyError(value)).hasToString("got [redacted]");
    }
}
