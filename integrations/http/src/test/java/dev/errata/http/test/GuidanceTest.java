package dev.errata.http.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.http.test.ShopErrors.TooFastError;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a declaration tells a client, as the runtime gives it. */
class GuidanceTest {
    private final Err err = new TooFastError("ann", "1234", Duration.ofSeconds(3));

    @Test
    void aProblemHasTheDelayAndTheDocsEvenAfterSerialising() throws Exception {
        Problem direct = Problem.of(err.wrap("order"));

        assertThat(List.of(direct, (Problem) copy(direct), Problem.of((Throwable) copy(err.toException()))))
                .allSatisfy(problem -> {
                    assertThat(problem.retryAfter()).contains(Duration.ofSeconds(3));
                    assertThat(problem.type()).isEqualTo("https://example.com/errors/TOO_FAST");
                });
    }

    @Test
    void aFaultAndAReceivedErrorTellNothing() {
        assertThat(List.of(
                        new ShopErrors.BrokenError(Duration.ofSeconds(3)),
                        Problem.of(err).toErr()))
                .allSatisfy(hidden -> {
                    assertThat(Problem.of(hidden).retryAfter()).isEmpty();
                    assertThat(Problem.of(hidden).type()).isEqualTo("about:blank");
                });
    }

    @Test
    void aTranslationIsRedactedAndCoversAJoinsMembers() {
        Problem problem = Problem.of(
                Errors.join(err, ShopErrors.ERR_STRANGER),
                Map.of("shop.TOO_FAST", "{{{who}}} ist zu schnell, {pin}", "shop.STRANGER", "fremd")::get);

        assertThat(problem.detail()).isEqualTo("{ann} ist zu schnell, [redacted]");
        assertThat(problem.errors()).map(Problem::detail).containsExactly(problem.detail(), "fremd");
        assertThat(err).hasToString("ann is too fast, with [redacted]");
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {" ", "{0} ist zu schnell", "{who ist zu schnell", "throw"})
    void aMissingOrBrokenTranslationGivesTheDeclaredMessage(String template) {
        Problem problem = Problem.of(
                err, key -> "throw".equals(template) ? List.<String>of().get(0) : template);

        assertThat(problem.detail()).isEqualTo("ann is too fast, with [redacted]");
    }

    @Test
    void aStatusAloneMakesAProblem() {
        assertThat(Problem.ofStatus(405).toMap())
                .isEqualTo(Map.of(
                        "type",
                        "about:blank",
                        "title",
                        "Method Not Allowed",
                        "status",
                        405,
                        "kind",
                        "FAILED_PRECONDITION"));
        assertThatThrownBy(() -> Problem.ofStatus(200)).hasMessageContaining("from 400 to 599, not 200");
    }

    @Test
    void theLeadIsTheOutermostDeclaredError() {
        assertThat(Errors.lead(err.causedBy(ShopErrors.ERR_DOWN).wrap("order").toException()))
                .containsSame(err);
        assertThat(Errors.lead(Errors.of("plain"))).isEmpty();
        assertThat(Errors.lead((Err) null)).isEmpty();
    }

    private static Object copy(Object value) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }
}
