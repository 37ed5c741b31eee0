package dev.errata.test;

import static dev.errata.Errors.join;
import static dev.errata.test.Fixtures.ERR_CORRUPT;
import static dev.errata.test.Fixtures.ERR_DOWN;
import static dev.errata.test.Fixtures.ERR_NOT_FOUND;
import static dev.errata.test.Fixtures.missing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.test.Fixtures.Hook;
import dev.errata.test.Fixtures.LegacyException;
import dev.errata.test.Fixtures.MissingError;
import java.nio.file.NoSuchFileException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LeadTest {
    static Stream<Arguments> leads() {
        Err plain = Errors.of("plain");
        Err shared = ERR_NOT_FOUND;
        for (int i = 0; i < 100; i++) {
            shared = shared.wrap("w");
        }
        RuntimeException cycle = new RuntimeException();
        cycle.initCause(new RuntimeException(cycle));
        ErrException late = plain.toException();
        late.initCause(ERR_DOWN.toException());
        return Stream.of(
                argumentSet("none", plain.wrap("x"), null),
                argumentSet("under wraps", Errors.wrap(new RuntimeException(ERR_DOWN.toException()), "x"), "DOWN"),
                argumentSet("the outermost", new MissingError("x", "", ERR_DOWN), "MISSING"),
                argumentSet("even of unknown kind", ERR_CORRUPT.causedBy(ERR_NOT_FOUND), "CORRUPT"),
                argumentSet("past a plain head", plain.causedBy(ERR_NOT_FOUND), "NOT_FOUND"),
                argumentSet("a late cause", Errors.from(late), "DOWN"),
                argumentSet("the first member", join(missing("x"), ERR_NOT_FOUND), "MISSING"),
                argumentSet("a 5xx member", join(ERR_NOT_FOUND, join(missing("x"), ERR_DOWN.wrap("x"))), "DOWN"),
                argumentSet("a 500 member", join(ERR_NOT_FOUND, ERR_CORRUPT, ERR_DOWN), "CORRUPT"),
                argumentSet("a member with no lead", join(ERR_NOT_FOUND, plain, ERR_DOWN), null),
                argumentSet("a member that is a cycle", join(ERR_NOT_FOUND, Errors.from(cycle)), null),
                argumentSet("members that share a chain", join(shared, shared, missing("x")), "NOT_FOUND"),
                argumentSet("several %w", Errors.errorf("%w %w", ERR_NOT_FOUND, ERR_DOWN), "DOWN"),
                argumentSet("a hand-written subclass", Errors.from(new LegacyException("x", late)), "NOT_FOUND"),
                argumentSet("not a matched class", Errors.from(new NoSuchFileException("f")), null),
                argumentSet("not a hook", new Hook(ERR_NOT_FOUND), null),
                argumentSet("not an opaque error", Errors.opaque(ERR_NOT_FOUND), null));
    }

    @ParameterizedTest
    @MethodSource("leads")
    void theLeadIs(Err err, String code) {
        assertThat(Errors.attributes(err).get("error.code")).isEqualTo(code);
        assertThat(Errors.attributes(err.toException())).isEqualTo(Errors.attributes(err));
        assertThat(Errors.kindOf(err.toException()).name())
                .isEqualTo(Errors.attributes(err).getOrDefault("error.kind", "UNKNOWN"));
    }

    @Test
    void attributesLeaveOutSensitiveFields() {
        assertThat(Errors.attributes(missing("a\nb").wrap("x")))
                .containsExactly(
                        entry("error.domain", "shop"),
                        entry("error.code", "MISSING"),
                        entry("error.kind", "NOT_FOUND"),
                        entry("error.field.what", "a\\nb"));
    }

    @ParameterizedTest
    @CsvSource({
        "CANCELLED,1,499", "UNKNOWN,2,500", "INVALID_ARGUMENT,3,400", "DEADLINE_EXCEEDED,4,504",
        "NOT_FOUND,5,404", "ALREADY_EXISTS,6,409", "PERMISSION_DENIED,7,403", "RESOURCE_EXHAUSTED,8,429",
        "FAILED_PRECONDITION,9,400", "ABORTED,10,409", "OUT_OF_RANGE,11,400", "UNIMPLEMENTED,12,501",
        "INTERNAL,13,500", "UNAVAILABLE,14,503", "DATA_LOSS,15,500", "UNAUTHENTICATED,16,401"
    })
    void kindsFollowGoogleRpcCode(Kind kind, int grpc, int http) {
        assertThat(kind.grpcCode()).isEqualTo(grpc);
        assertThat(kind.httpStatus()).isEqualTo(http);
    }
}
