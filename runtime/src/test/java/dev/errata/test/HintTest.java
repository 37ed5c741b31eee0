package dev.errata.test;

import static dev.errata.Errors.join;
import static dev.errata.test.Fixtures.ERR_DOWN;
import static dev.errata.test.Fixtures.ERR_NOT_FOUND;
import static dev.errata.test.SerialisationTest.roundTrip;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.spi.Declared;
import dev.errata.spi.Descriptor;
import dev.errata.test.Fixtures.ShopError;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HintTest {
    private static final String HINT = "run login ann [redacted]";
    private static final Map<Kind, Descriptor<SignedOutError>> SIGNED_OUT = new EnumMap<>(Kind.class);

    static {
        for (Kind kind : Kind.values()) {
            SIGNED_OUT.put(
                    kind,
                    new Descriptor.Builder("shop", "SIGNED_OUT", "signed out")
                            .status(kind.name(), kind.httpStatus())
                            .hint("run login {user} {token}")
                            .field("user", Object.class)
                            .sensitiveField("token", String.class)
                            .errorType(new SignedOutError(kind, null)));
        }
    }

    /** An error with a hint, of whichever kind a test needs. */
    record SignedOutError(Kind sort, Object user) implements ShopError {
        @Override
        public Descriptor<SignedOutError> $descriptor() {
            return SIGNED_OUT.get(sort);
        }

        @Override
        public Object[] $values() {
            return new Object[] {user, "hunter2"};
        }

        @Override
        public Declared $with(Object[] values) {
            return new SignedOutError(sort, values[0]);
        }
    }

    static Err signedOut(Object user) {
        return new SignedOutError(Kind.UNAUTHENTICATED, user);
    }

    private static List<String> printed(Err err) {
        List<String> lines = new ArrayList<>();
        Errors.print(err, false, lines::add);
        return lines;
    }

    @Test
    void theLeadsHintIsInTheBodyAndNoOtherIs() {
        Problem problem = Problem.of(signedOut("ann").wrap("private"));
        assertThat(problem.hint()).isEqualTo(HINT);
        assertThat(problem.toMap()).containsEntry("hint", HINT).containsEntry("detail", "signed out");
        assertThat(Problem.of(ERR_NOT_FOUND.causedBy(signedOut("ann"))).toMap()).doesNotContainKey("hint");
        assertThat(Problem.of(ERR_NOT_FOUND).hint()).isNull();
    }

    @Test
    void aFieldThatHoldsAnErrorIsPrintedAndNotSent() {
        Err err = signedOut(Errors.of("private"));
        assertThat(Problem.of(err).hint()).isEqualTo("run login [withheld] [redacted]");
        assertThat(printed(err)).endsWith("hint: run login private [redacted]");
    }

    @Test
    void eachMemberOfAJoinHasItsOwn() throws Exception {
        Problem problem = Problem.of(join(ERR_NOT_FOUND, signedOut("ann")));
        for (Problem copy : List.of(problem, Problem.fromMap(problem.toMap()), roundTrip(problem))) {
            assertThat(copy).isEqualTo(problem);
            assertThat(copy.hint()).isNull();
            assertThat(copy.errors()).extracting(Problem::hint).containsExactly(null, HINT);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"UNKNOWN", "INTERNAL", "DATA_LOSS"})
    void aBareFiveHundredHasNoneThoughItIsPrinted(Kind kind) throws Exception {
        Err fault = new SignedOutError(kind, "ann");
        for (Err err : List.of(fault, roundTrip(fault.toException()).err())) {
            assertThat(Problem.of(err).toMap()).doesNotContainKey("hint");
            assertThat(Problem.of(join(ERR_DOWN, err)).toString()).doesNotContain("login");
            assertThat(printed(err)).containsExactly("error: signed out", "hint: " + HINT);
        }
    }

    @Test
    void isTranslatedByItsOwnKey() {
        Err err = signedOut("ann");
        Problem german = Problem.of(err, Map.of("shop.SIGNED_OUT.hint", "{user}: anmelden, {token}")::get);
        assertThat(german.hint()).isEqualTo("ann: anmelden, [redacted]");
        assertThat(german.detail()).isEqualTo("signed out");
        assertThat(Problem.of(err, Map.of("shop.SIGNED_OUT.hint", "{nobody}")::get)
                        .hint())
                .isEqualTo(HINT);
        assertThat(Problem.of(ERR_NOT_FOUND, key -> "weg").hint()).isNull();
    }

    @Test
    void aReceivedOneIsPrintedAndNotForwarded() throws Exception {
        Err received = Problem.fromMap(Problem.of(signedOut("ann")).toMap()).toErr();
        for (Err err : List.of(received, roundTrip(received.toException()).err())) {
            assertThat(Problem.received(err).orElseThrow().hint()).isEqualTo(HINT);
            assertThat(printed(err)).containsExactly("error: signed out", "hint: " + HINT);
            assertThat(Problem.of(err).toMap()).doesNotContainKey("hint");
        }
    }

    @Test
    void survivesSerialisation() throws Exception {
        Err err = signedOut("ann");
        assertThat(Problem.of(roundTrip(err.toException())).toMap()).containsEntry("hint", HINT);
        assertThat(roundTrip(Problem.of(err)).toMap()).containsEntry("hint", HINT);
    }

    @Test
    void anExtensionOfThatNameStillWorks() throws Exception {
        for (Object value : List.of("mine", List.of("a", "b"))) {
            Problem problem = Problem.of(signedOut("ann")).withExtension("hint", value);
            assertThat(problem.toMap()).containsEntry("hint", value);
            for (Problem copy : List.of(problem, Problem.fromMap(problem.toMap()), roundTrip(problem))) {
                assertThat(copy.extensions()).isEqualTo(Map.of("hint", value));
                assertThat(copy.hint()).isEqualTo(value instanceof String ? value : null);
            }
        }
    }

    @Test
    void aStrangersHintIsReadAndEscapedButNotWritten() {
        Problem problem = Problem.fromMap(Map.of("detail", "no", "hint", "a\n\u001b[2J"));
        assertThat(problem.hint()).isEqualTo("a\n\u001b[2J");
        assertThat(problem.toMap()).doesNotContainKey("hint");
        assertThat(printed(problem.toErr())).containsExactly("error: no", "hint: a\\n\\u001b[2J");
    }
}
