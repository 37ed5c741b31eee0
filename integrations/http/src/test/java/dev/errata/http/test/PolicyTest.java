package dev.errata.http.test;

import static dev.errata.http.test.ShopErrors.ERR_DOWN;
import static dev.errata.http.test.ShopErrors.ERR_STRANGER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.http.InvalidRequest.Violation;
import dev.errata.http.ProblemResponder;
import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Decision;
import dev.errata.internal.edge.Decision.Refusal;
import dev.errata.internal.edge.Edge;
import dev.errata.internal.edge.Framework;
import dev.errata.internal.edge.Policy;
import java.io.EOFException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyTest {
    private final Policy policy = Edge.of(ProblemResponder.builder()
                    .mapper(thrown -> thrown instanceof EOFException ? ERR_STRANGER : null)
                    .build())
            .policy();

    private record Facts(Integer status, boolean invalid, boolean gone) implements Framework {
        @Override
        public boolean choosesStatus(Throwable thrown) {
            return thrown instanceof UnsupportedOperationException;
        }

        @Override
        public Optional<Refusal> refusalOf(Chain failure) {
            return Optional.ofNullable(status).map(chosen -> new Refusal(chosen, Map.of()));
        }

        @Override
        public List<Violation> violationsIn(Throwable thrown) {
            return invalid ? List.of(new Violation("name", "NotBlank", "is blank")) : List.of();
        }

        @Override
        public boolean isClientGone(Chain failure) {
            return gone;
        }
    }

    private static Err failureNamed(String name) {
        Err plain = Errors.from(new IllegalStateException());
        return switch (name) {
            case "led" -> ERR_DOWN.causedBy(plain);
            case "overruled" -> Errors.from(new UnsupportedOperationException(ERR_DOWN.toException()));
            case "received" -> Problem.of(ERR_DOWN).toErr();
            case "mapped" -> Errors.from(new EOFException());
            case "join" -> Errors.join(plain, Errors.from(new IllegalStateException()));
            default -> plain;
        };
    }

    @ParameterizedTest
    @CsvSource({
        "led,       400, true,  true,  DeclaredError",
        "received,  404, false, false, Fault",
        "overruled, 410, false, false, Refusal",
        "overruled,    , false, false, Fault",
        "mapped,    400, true,  false, DeclaredError",
        "mapped,    303, false, false, Refusal",
        "mapped,       , false, true,  ClientGone",
        "join,      400, true,  true,  Fault",
        "plain,     400, true,  false, BadInput",
        "plain,        , true,  false, BadInput",
        "plain,     404, true,  false, Refusal",
        "plain,     400, false, true,  Refusal",
        "plain,        , false, false, Fault"
    })
    void theFactsGiveOneDecision(String failure, Integer status, boolean invalid, boolean gone, String expected) {
        Decision decision = policy.decide(new Chain(failureNamed(failure)), new Facts(status, invalid, gone));

        assertThat(decision.getClass().getSimpleName()).isEqualTo(expected);
    }
}
