package dev.errata.test;

import static dev.errata.Errors.join;
import static dev.errata.Errors.with;
import static dev.errata.test.Fixtures.ERR_DOWN;
import static dev.errata.test.Fixtures.ERR_NOT_FOUND;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.JoinFormat;
import dev.errata.Problem;
import dev.errata.Result;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ContextTest {
    private final Err err =
            with(with(with(ERR_DOWN, "order", "inner"), "user", "ann\n").wrap("pay"), "order", 7);

    @Test
    void isInAttributesWithTheOutermostWinning() {
        assertThat(Errors.attributes(new RuntimeException(err.toException())))
                .containsEntry("error.code", "DOWN")
                .containsEntry("error.context.order", "7")
                .containsEntry("error.context.user", "ann\\n");
        assertThat(Errors.attributes(with(Errors.of("no lead"), "key", null)))
                .isEqualTo(Map.of("error.context.key", "null"));
        assertThat(with(null, "key", 1)).isNull();
    }

    @Test
    void isInTheReport() {
        assertThat(Errors.report(err)).isEqualTo("""
                with order=7
                carries: pay
                caused by: with user=ann\\n
                carries: with order=inner
                carries: down [shop DOWN, UNAVAILABLE]""");
    }

    @Test
    void changesNoTextOrMatch() {
        assertThat(err).hasToString("pay: down");
        assertThat(Errors.stream(err).map(Err::ownMessage)).containsExactly("pay", "down");
        assertThat(Errors.is(ERR_DOWN, with(ERR_DOWN, "key", 1))).isTrue();
        Err rows =
                with(join(with(ERR_NOT_FOUND.wrap("row 1"), "key", 1), ERR_NOT_FOUND.wrap("row 2")), "file", "a.csv");
        Err grouped = Errors.withFormat(rows, JoinFormat.GROUPED);
        assertThat(grouped).hasToString("not found (row 1, row 2)");
        assertThat(Errors.report(grouped)).contains("with file=a.csv", "with key=1");
    }

    @Test
    void neverLeavesTheProcess() throws IOException {
        Err secret = with(
                join(with(ERR_DOWN, "private-key", "private-value"), ERR_NOT_FOUND), "private-key", "private-value");
        assertThat(Problem.of(secret)).isEqualTo(Problem.of(join(ERR_DOWN, ERR_NOT_FOUND)));
        byte[] bytes = SerialisationTest.bytesOf(
                List.of(Errors.wrap(secret.toException(), "x").toException(), Result.failure(secret)));
        assertThat(new String(bytes, ISO_8859_1)).doesNotContain("private-");
    }
}
