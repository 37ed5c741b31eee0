package dev.errata.test;

import static dev.errata.Errors.join;
import static dev.errata.test.Fixtures.ERR_CORRUPT;
import static dev.errata.test.Fixtures.ERR_DOWN;
import static dev.errata.test.Fixtures.ERR_NOT_FOUND;
import static dev.errata.test.Fixtures.missing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.spi.Descriptor;
import dev.errata.test.Fixtures.MissingError;
import java.nio.file.NoSuchFileException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemTest {
    /** A body as it is released. Every later version must read it. */
    private static final Map<String, Object> BODY = Map.of(
            "type", "about:blank",
            "title", "Gone",
            "status", 410,
            "detail", "no a\\nb {[redacted]}",
            "kind", "NOT_FOUND",
            "domain", "shop",
            "code", "MISSING",
            "fields", Map.of("what", "a\nb"),
            "ancestors", List.of(Map.of("domain", "shop", "code", "NOT_FOUND")));

    private static Err sent(Err err) {
        return Problem.fromMap(Problem.of(err).toMap()).toErr();
    }

    @Test
    void showsTheLeadAloneWithNoWrapCauseOrSensitiveField() {
        Err err = new MissingError("a\nb", "hunter2", Errors.from(new SQLException("SELECT"))).wrap("private");
        Problem problem = Problem.of(new RuntimeException("private", err.toException()));
        assertThat(problem.toMap()).isEqualTo(BODY);
        assertThat(problem).isEqualTo(Problem.fromMap(BODY)).hasSameHashCodeAs(Problem.fromMap(BODY));
        assertThat(problem).isNotEqualTo(Problem.of(missing("other")));
        assertThat(List.of(problem.status(), problem.kind(), problem.domain(), problem.code(), problem.detail()))
                .containsExactly(410, Kind.NOT_FOUND, "shop", "MISSING", "no a\\nb {[redacted]}");
        assertThat(problem.fields()).isEqualTo(Map.of("what", "a\nb"));
        assertThat(problem.errors()).isEmpty();
    }

    @Test
    void aFaultIsABare500() {
        Map<String, Object> bare =
                Map.of("type", "about:blank", "title", "Internal Server Error", "status", 500, "kind", "UNKNOWN");
        assertThat(Arrays.asList(
                        null,
                        Errors.of("private"),
                        Errors.from(new NoSuchFileException("private")),
                        ERR_CORRUPT.causedBy(ERR_NOT_FOUND),
                        join(ERR_NOT_FOUND, Errors.of("private")),
                        sent(ERR_NOT_FOUND).wrap("call"),
                        join(ERR_NOT_FOUND, sent(ERR_NOT_FOUND))))
                .allSatisfy(err -> assertThat(Problem.of(err).toMap()).isEqualTo(bare));
    }

    @Test
    void aFieldThatHoldsAnErrorOrCannotBePrintedIsLeftOut() {
        List<Object> cycle = new ArrayList<>();
        cycle.add(cycle);
        for (Object value : List.of(ERR_DOWN.wrap("private"), List.of(new SQLException()), cycle)) {
            assertThat(Problem.of(missing(value)).fields()).isEmpty();
        }
    }

    @Test
    void aReceivedErrorMatchesAndIsForwardedOnlyUnderOneOfOurs() {
        Err received = Problem.fromMap(BODY).toErr().wrap("call");
        assertThat(Errors.is(received, ERR_NOT_FOUND)).isTrue();
        assertThat(Errors.is(received, ERR_DOWN)).isFalse();
        assertThat(Fixtures.MISSING.isIn(received)).isTrue();
        assertThat(Fixtures.MISSING.findIn(received)).as("its key was not sent").isEmpty();
        assertThat(Errors.kindOf(received.toException())).isEqualTo(Kind.NOT_FOUND);
        assertThat(Errors.attributes(received)).isEqualTo(Errors.attributes(missing("a\nb")));
        assertThat(Errors.report(received)).endsWith("[received shop MISSING, NOT_FOUND]");
        assertThat(received.toException()).isExactlyInstanceOf(ErrException.class);
        assertThat(Problem.of(ERR_DOWN.causedBy(received)).code()).isEqualTo("DOWN");
        assertThat(Problem.received(ERR_DOWN.causedBy(received).toException())).contains(Problem.fromMap(BODY));
        assertThat(Problem.received(ERR_DOWN)).isEmpty();
    }

    @Test
    void anOldClientMatchesANewChildAndNoOtherDomainsCode() {
        Map<String, Object> body = new HashMap<>(BODY);
        body.put("code", "BRAND_NEW");
        assertThat(Errors.is(Problem.fromMap(body).toErr(), ERR_NOT_FOUND)).isTrue();
        assertThat(Errors.is(
                        Problem.fromMap(Map.of("domain", "bank", "code", "NOT_FOUND"))
                                .toErr(),
                        ERR_NOT_FOUND))
                .isFalse();
    }

    @Test
    void aJoinListsItsMembersHoweverTheyAreWrapped() {
        Err inner = Errors.wrap(join(missing("a"), ERR_DOWN).toException(), "private");
        Err err = join(ERR_NOT_FOUND.causedBy(missing("hidden")), inner, Errors.of("private"))
                .wrap("private");
        Problem problem = Problem.of(err);
        assertThat(problem.code()).isEqualTo("DOWN");
        assertThat(problem.errors()).map(Problem::code).containsExactly("NOT_FOUND", "MISSING", "DOWN", null);
        assertThat(problem.toString()).doesNotContain("private", "hidden");
        assertThat(sent(err)).hasToString("down; not found; no a {[redacted]}; UNKNOWN (status 500)");
        assertThat(Errors.kindOf(sent(err))).isEqualTo(Kind.UNAVAILABLE);
        assertThat(Fixtures.MISSING.isIn(sent(err))).isTrue();
    }

    @Test
    void aHundredMembersAreShownAndTheRestCounted() {
        Problem problem = Problem.of(Graphs.nest(249, err -> join(err, ERR_NOT_FOUND.wrap("row"))));
        assertThat(problem.errors()).hasSize(100);
        assertThat(Problem.fromMap(problem.toMap()).omittedErrors()).isEqualTo(150);
        assertThat(Problem.fromMap(Map.of("errors", Collections.nCopies(101, Map.of())))
                        .omittedErrors())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "400,INVALID_ARGUMENT",
        "401,UNAUTHENTICATED",
        "403,PERMISSION_DENIED",
        "404,NOT_FOUND",
        "409,ABORTED",
        "418,FAILED_PRECONDITION",
        "429,RESOURCE_EXHAUSTED",
        "500,INTERNAL",
        "502,UNAVAILABLE",
        "504,DEADLINE_EXCEEDED",
        "599,UNKNOWN"
    })
    void anotherServersKindComesFromItsStatus(double status, Kind kind) {
        Problem problem = Problem.fromMap(Map.of(
                "status", status, "title", "No\u001b\n", "kind", "Theirs", "errors", List.of(Map.of("detail", "age"))));
        assertThat(Errors.kindOf(problem.toErr()))
                .isEqualTo(kind)
                .isEqualTo(problem.errors().get(0).kind());
        assertThat(problem.toErr()).hasToString("No\\u001b\\n; age");
    }

    @Test
    void membersOfTheWrongTypeAreIgnored() {
        Map<Object, Object> cycle = new HashMap<>();
        cycle.put("errors", List.of(cycle));
        for (String name : List.of(
                "type", "title", "status", "detail", "kind", "domain", "code", "fields", "ancestors", "errors")) {
            for (Object wrong : Arrays.asList(null, true, 404.5, 200, 4_294_967_700L, List.of(1))) {
                Map<String, Object> body = new HashMap<>();
                body.put(name, wrong);
                assertThat(Problem.fromMap(body).toMap()).isEqualTo(Map.of("status", 500, "kind", "UNKNOWN"));
            }
        }
        assertThat(Problem.fromMap(Map.of("status", "404")).status()).isEqualTo(500);
        assertThat(Problem.fromMap(cycle).errors()).hasSize(1);
        assertThat(Problem.fromMap(new TreeMap<>(Map.of(1, 2)))).isEqualTo(Problem.fromMap(null));
    }

    @Test
    void hasTypedAccessorsAndIsChangedOnlyByCopy() {
        Problem problem = Problem.of(missing("a"));
        assertThat(problem.type())
                .isEqualTo("about:blank")
                .isEqualTo(Problem.fromMap(Map.of()).type());
        assertThat(problem.ancestors()).containsExactly(new Problem.Identity("shop", "NOT_FOUND"));
        Problem changed = problem.withDetail("weg")
                .withInstance("urn:1")
                .withExtension("a", 1)
                .withExtension("a", null);
        assertThat(changed.toMap())
                .containsEntry("detail", "weg")
                .containsEntry("instance", "urn:1")
                .containsEntry("a", null);
        assertThat(changed.instance()).isEqualTo("urn:1");
        assertThat(changed.withDetail(null).toMap()).doesNotContainKey("detail");
        assertThat(problem).isEqualTo(Problem.of(missing("a"))).isNotEqualTo(changed);
        assertThat(problem.instance()).isNull();
    }

    @Test
    void anotherServersMembersAreReadAndNeverWritten() {
        Problem problem = Problem.fromMap(Map.of(
                "status", 403, "balance", 30, "code", 42, "errors", Map.of("name", List.of("required")), "title", 7));
        assertThat(problem.extensions())
                .isEqualTo(Map.of("balance", 30, "code", 42, "errors", Map.of("name", List.of("required"))));
        assertThat(Problem.received(problem.toErr().wrap("call")).orElseThrow().extensions())
                .containsKey("balance");
        assertThat(problem.withExtension("mine", true).toMap()).containsOnlyKeys("status", "kind", "mine");
        assertThat(problem.withExtension("balance", 1).extensions())
                .containsEntry("balance", 1)
                .containsKey("code");
    }

    @Test
    void anExtensionCannotReplaceAMemberOrCarryAnErrorOut() {
        Problem problem = Problem.of(ERR_DOWN);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> problem.withExtension("status", 200))
                .withMessageContaining("status");
        assertThat(problem.withExtension("why", List.of(Errors.of("SELECT"))).extensions())
                .isEqualTo(Map.of("why", "[withheld]"));
    }

    @Test
    void everyRegisteredStatusHasItsTitle() {
        Map<Integer, Object> titles = new HashMap<>();
        for (int status = 400; status < 600; status++) {
            titles.put(status, Problem.of(new AnyStatusError(status)).toMap().get("title"));
        }
        titles.values().removeIf(Objects::isNull);
        assertThat(titles.keySet())
                .containsExactlyInAnyOrder(
                        400, 401, 402, 403, 404, 405, 406, 407, 408, 409, 410, 411, 412, 413, 414, 415, 416, 417, 421,
                        422, 423, 424, 425, 426, 428, 429, 431, 451, 500, 501, 502, 503, 504, 505, 506, 507, 508, 510,
                        511);
        assertThat(titles).containsEntry(415, "Unsupported Media Type").containsEntry(507, "Insufficient Storage");
    }

    private static final class AnyStatusError implements Fixtures.ShopError {
        private final Descriptor<AnyStatusError> descriptor;

        AnyStatusError(int status) {
            descriptor = new Descriptor.Builder("any", "ANY", "any")
                    .status("ABORTED", status)
                    .sentinel(this);
        }

        @Override
        public Descriptor<AnyStatusError> $descriptor() {
            return descriptor;
        }
    }
}
