package released.bank;

import static org.assertj.core.api.Assertions.assertThat;
import static released.bank.BankErrors.asFrozen;
import static released.bank.BankErrors.asTooFast;
import static released.bank.BankSamples.ERR_FROZEN;
import static released.bank.BankSamples.ERR_TOO_FAST;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.Result;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import released.Stored;

/** What release 0.2.0 was the first to store opens whole. */
class StoredBankDataTest {
    private final Stored stored = new Stored("0.2.0");

    static Set<String> names() {
        return BankSamples.errors().keySet();
    }

    @ParameterizedTest
    @MethodSource("names")
    void aCarrierKeepsItsClassMessageAndProblem(String name) throws Exception {
        ErrException fresh = BankSamples.errors().get(name).toException();
        assertThat(stored.carrier(name)).isExactlyInstanceOf(fresh.getClass()).hasMessage(fresh.getMessage());
        assertThat(Problem.of(stored.carrier(name)).toMap())
                .isEqualTo(Problem.of(fresh).toMap());
    }

    @ParameterizedTest
    @MethodSource("names")
    void aProblemKeepsEveryMember(String name) {
        assertThat(Problem.fromMap(stored.body(name)).toMap()).isEqualTo(stored.body(name));
    }

    @Test
    void nestedRecordsAreRebuilt() throws Exception {
        assertThat(asFrozen(stored.carrier("data"))).contains(ERR_FROZEN);
        assertThat(asFrozen(Problem.fromMap(stored.body("data")).toErr())).contains(ERR_FROZEN);
    }

    @Test
    void aCarrierStillSaysWhenToRetry() throws Exception {
        assertThat(Problem.of(stored.carrier("retry")).retryAfter()).contains(Duration.ofSeconds(90));
    }

    @Test
    void resultsKeepTheirValueOrError() throws Exception {
        assertThat(stored.object("ok")).isEqualTo(Result.ok("paid"));
        Err err = ((Result.Failure<?>) stored.object("failure")).err();
        assertThat(asFrozen(err)).contains(ERR_FROZEN);
        assertThat(err.toException())
                .hasMessage(ERR_FROZEN.wrap("pay").toException().getMessage());
        assertThat(Errors.kindOf(err)).isEqualTo(Errors.kindOf(ERR_FROZEN));
    }

    @Test
    void aSerialisedProblemKeepsItsBody() throws Exception {
        Problem problem = (Problem) stored.object("problem");
        assertThat(problem.type()).isEqualTo("https://example.com/errors/TOO_FAST");
        assertThat(problem.instance()).isEqualTo("/payments/7");
        assertThat(problem.extensions()).isEqualTo(Map.of("traceId", "4bf9"));
        assertThat(asTooFast(problem.toErr())).contains(ERR_TOO_FAST);
    }
}
