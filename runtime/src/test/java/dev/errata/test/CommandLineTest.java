package dev.errata.test;

import static dev.errata.Errors.join;
import static dev.errata.test.Fixtures.ERR_CORRUPT;
import static dev.errata.test.Fixtures.ERR_DOWN;
import static dev.errata.test.Fixtures.ERR_NOT_FOUND;
import static dev.errata.test.HintTest.signedOut;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.JoinFormat;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.Problem.Identity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    private final List<String> lines = new ArrayList<>();

    @Test
    void printsTheMessageWithItsCausesAndThenTheHint() {
        Err err = signedOut("ann")
                .causedBy(Errors.from(new IOException("expired")))
                .wrap("push");
        Errors.print(err.toException(), false, lines::add);
        assertThat(lines).containsExactly("error: push: signed out: expired", "hint: run login ann [redacted]");
    }

    @Test
    void givesEachMemberALineUnderTheWrapsAndEachHintOnce() {
        Err members = join(signedOut("ann").wrap("a"), join(ERR_DOWN, signedOut("ann")), signedOut("bo"));
        Err err = Errors.wrap(Errors.with(members.wrap("pu\nsh"), "id", 1).toException(), "sync");
        Errors.print(err, false, lines::add);
        assertThat(lines)
                .containsExactly(
                        "error: sync: pu\\nsh: a: signed out",
                        "error: sync: pu\\nsh: down",
                        "error: sync: pu\\nsh: signed out",
                        "error: sync: pu\\nsh: signed out",
                        "hint: run login ann [redacted]",
                        "hint: run login bo [redacted]");
    }

    @Test
    void keepsTheFormatThatAJoinWasGiven() {
        Errors.print(Errors.withFormat(join(ERR_DOWN, ERR_CORRUPT), JoinFormat.BULLETS), false, lines::add);
        assertThat(lines).containsExactly("error: 2 errors occurred:", "  - down", "  - corrupt");
    }

    @Test
    void printsMoreMembersThanAMessageCouldHold() {
        Errors.print(join(Collections.nCopies(20_000, ERR_NOT_FOUND)), false, lines::add);
        assertThat(lines).hasSize(20_000).containsOnly("error: not found");
    }

    @Test
    void addsTheReportWhenAsked() {
        Errors.print(ERR_DOWN.wrap("push"), true, lines::add);
        assertThat(lines).containsExactly("error: push: down", "push", "caused by: down [shop DOWN, UNAVAILABLE]");
    }

    @Test
    void onlyNullIsSuccess() {
        Errors.print((Throwable) null, true, lines::add);
        assertThat(lines).isEmpty();
        assertThat(Errors.exitStatus((Throwable) null)).isZero();
        assertThat(Errors.exitStatus(new IllegalStateException())).isEqualTo(70);
    }

    @ParameterizedTest
    @CsvSource({
        "65, INVALID_ARGUMENT ALREADY_EXISTS OUT_OF_RANGE",
        "66, NOT_FOUND",
        "69, UNAVAILABLE UNIMPLEMENTED",
        "70, UNKNOWN INTERNAL",
        "74, DATA_LOSS",
        "75, CANCELLED DEADLINE_EXCEEDED RESOURCE_EXHAUSTED ABORTED",
        "77, PERMISSION_DENIED UNAUTHENTICATED",
        "78, FAILED_PRECONDITION"
    })
    void theExitStatusFollowsTheLeadsKind(int status, String kinds) {
        for (String kind : kinds.split(" ", -1)) {
            Err err = new HintTest.SignedOutError(Kind.valueOf(kind), "ann").causedBy(ERR_NOT_FOUND);
            assertThat(Errors.exitStatus(err.toException())).as(kind).isEqualTo(status);
        }
    }

    @Test
    void theCodeIsTheLeadsEvenWhereAClientSeesNone() throws Exception {
        Err fault = ERR_CORRUPT.causedBy(ERR_DOWN).wrap("read");
        assertThat(Errors.codeOf(fault)).contains(new Identity("shop", "CORRUPT"));
        assertThat(Errors.codeOf(SerialisationTest.roundTrip(fault.toException())))
                .contains(new Identity("shop", "CORRUPT"));
        assertThat(Errors.codeOf(Problem.of(Fixtures.missing("x")).toErr())).contains(new Identity("shop", "MISSING"));
        assertThat(Errors.codeOf(Problem.fromMap(Map.of("code", "X")).toErr())).isEmpty();
        assertThat(Errors.codeOf(new IOException())).isEmpty();
        assertThat(Errors.codeOf((Err) null)).isEmpty();
    }
}
