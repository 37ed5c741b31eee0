package dev.errata.test;

import static dev.errata.Errors.join;
import static dev.errata.test.Fixtures.ERR_CORRUPT;
import static dev.errata.test.Fixtures.ERR_DOWN;
import static dev.errata.test.Fixtures.ERR_NOT_FOUND;
import static dev.errata.test.Graphs.nest;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.JoinFormat;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.test.Fixtures.MissingError;
import java.io.IOException;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The build runs this in a 256 MB heap. The timeout turns a hang into a failure, and measures nothing. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AnyGraphTest {
    private static final int MESSAGE_LIMIT = 64 * 1024;
    private static final String CUT = "... [more was left out]";

    @Tag("large")
    @ParameterizedTest
    @EnumSource
    void everyOperationEnds(Graphs graph) throws Exception {
        Err err = graph.builder.get();
        ErrException carrier = err.toException();
        assertThat(Errors.is(carrier, ERR_NOT_FOUND)).isTrue();
        assertThat(Errors.is(err, ERR_CORRUPT)).isFalse();
        assertThat(Errors.is(err, Fixtures.missing("other"))).isFalse();
        assertThat(Errors.as(err, Fixtures.NotFoundError.class)).isPresent();
        assertThat(Errors.findAll(err, Fixtures.NotFoundError.class)).hasSize(1);
        assertThat(Errors.rootCause(err) != null).isTrue();
        assertThat(Errors.split(err).size()).isPositive();
        assertThat(Errors.kindOf(carrier)).isEqualTo(Errors.kindOf(err));
        assertThat(Errors.attributes(carrier)).isEqualTo(Errors.attributes(err));
        assertThat(carrier.getMessage().length()).isBetween(1, MESSAGE_LIMIT);
        assertThat(Errors.report(carrier).length()).isBetween(1, 1024 * 1024);
        IntSummaryStatistics printed = new IntSummaryStatistics();
        Errors.print(carrier, false, line -> printed.accept(line.length()));
        assertThat(printed.getMax()).isBetween(1, 3 * MESSAGE_LIMIT);
        assertThat(carrier.getSuppressed().length).isLessThanOrEqualTo(100);
        assertThat(Problem.of(carrier).errors().size()).isLessThanOrEqualTo(100);
        ErrException copy = SerialisationTest.roundTrip(carrier);
        assertThat(Errors.is(copy, ERR_NOT_FOUND)).isTrue();
        assertThat(Errors.kindOf(copy)).isEqualTo(Errors.kindOf(err));
        assertThat(Errors.split(copy).size() > 1).isEqualTo(Errors.split(err).size() > 1);
        // Two records over the one graph, which compare and hash by their fields without walking it.
        Result<Object> failure = Result.failure(new MissingError("a", "", err));
        Result<Object> same = Result.failure(new MissingError("a", "", err.wrap("other")));
        assertThat(failure.equals(same) && failure.hashCode() == same.hashCode())
                .isTrue();
        assertThat(failure.equals(Result.failure(new MissingError("b", "", err))))
                .isFalse();
    }

    @Test
    void aSearchGoesTwoHundredThousandForeignLinksDeepAndThroughAnyNumberOfOthers() {
        UnaryOperator<Err> foreign = err -> Fixtures.handWritten(() -> "", () -> List.of(err));
        Err deepest = nest(nest(300_000, err -> err.wrap("x")), 200_000, foreign);
        for (Err err : List.of(deepest, join(ERR_CORRUPT, join(deepest, ERR_DOWN)))) {
            assertThat(Errors.is(err.wrap("x"), ERR_NOT_FOUND)).isTrue();
            assertThat(Errors.is(foreign.apply(err), ERR_NOT_FOUND)).isFalse();
        }
        assertThat(Errors.kindOf(deepest)).isEqualTo(Kind.NOT_FOUND);
        assertThat(Errors.rootCause(deepest)).isSameAs(ERR_NOT_FOUND);
    }

    @Test
    void aCycleWithNoLeadIsAFaultAndOneThatBranchesKeepsItsLead() {
        RuntimeException last = new RuntimeException("last");
        last.initCause(Graphs.exceptions(3, last));
        assertThat(Errors.kindOf(join(ERR_NOT_FOUND, Errors.from(last)))).isEqualTo(Kind.UNKNOWN);
        for (Graphs graph : List.of(Graphs.CYCLE_OF_BRANCHES, Graphs.CYCLE_OF_SQL)) {
            assertThat(Errors.kindOf(graph.builder.get())).isEqualTo(Kind.NOT_FOUND);
        }
        assertThat(Errors.split(Graphs.CYCLE_OF_SILENT_LINKS.builder.get())).containsExactly(ERR_NOT_FOUND, ERR_DOWN);
    }

    @Test
    void aLongCycleShowsEachLinkOnce() {
        RuntimeException last = new RuntimeException("last");
        Throwable ring = Graphs.exceptions(1_000, last);
        last.initCause(ring);
        assertThat(Errors.stream(Graphs.exceptions(500, ring)).count()).isEqualTo(1_501);
        assertThat(Errors.stream(join(Errors.from(ring), Errors.from(last))).count())
                .isEqualTo(1_002);
    }

    @Test
    void splitKeepsEveryMemberOfALoopsJoin() {
        assertThat(Errors.split(nest(500_000, err -> join(err, ERR_DOWN))).size())
                .isEqualTo(500_001);
        assertThat(Errors.split(nest(3, err -> join(err, err)))).hasSize(8);
    }

    @Test
    void whatIsCutSaysSo() {
        String fits = "x".repeat(MESSAGE_LIMIT);
        assertThat(Errors.of(fits).fullMessage()).isEqualTo(fits);
        for (Err err : List.of(
                Errors.of(fits + "x"),
                Fixtures.missing(fits),
                Errors.errorf("%s%s", fits, fits),
                Graphs.WRAPS.builder.get(),
                Errors.withFormat(Graphs.JOINED_ONE_AT_A_TIME.builder.get(), JoinFormat.LINES))) {
            assertThat(err.fullMessage()).hasSize(MESSAGE_LIMIT).endsWith(CUT);
        }
        assertThat(Errors.of("😀".repeat(MESSAGE_LIMIT)).fullMessage()).endsWith("😀" + CUT);
        assertThat(nest(2_000_001, err -> err.wrap("")).fullMessage()).endsWith(CUT);
        assertThat(Errors.report(Graphs.WRAPS.builder.get()))
                .hasSize(1024 * 1024)
                .endsWith(CUT);
    }

    @Test
    void theLeadAndTheMessageStopWhereASearchDoesInHandWrittenBranches() {
        Err silent = Errors.of("");
        UnaryOperator<Err> branch = err -> Fixtures.handWritten(() -> "", () -> List.of(err, silent));
        Err deepest = nest(ERR_DOWN, 200_000, branch);
        assertThat(Errors.is(deepest, ERR_DOWN)).isTrue();
        assertThat(Errors.kindOf(deepest)).isEqualTo(Kind.UNAVAILABLE);
        assertThat(join(deepest, Errors.of("next")).fullMessage()).isEqualTo("down; next");

        Err tooDeep = nest(deepest, 2, branch);
        assertThat(Errors.is(tooDeep, ERR_DOWN)).isFalse();
        assertThat(Errors.kindOf(tooDeep)).isEqualTo(Kind.UNKNOWN);
        assertThat(join(tooDeep, Errors.of("next")).fullMessage()).isEqualTo("next" + CUT);
    }

    @Test
    void aCarrierAttachesAHundredExceptions() {
        Err many = nest(200, err -> join(err, Errors.from(new IOException())));
        assertThat(many.toException().getSuppressed()).hasSize(100);
        assertThat(Errors.opaque(many).toException().getSuppressed()).hasSize(100);
    }

    @Test
    void aMessageThatAsksForItselfIsMarked() {
        Err[] self = new Err[1];
        self[0] = Fixtures.handWritten(() -> "<" + self[0].fullMessage() + ">", List::of);
        assertThat(self[0].fullMessage()).matches("<\\[unprintable [^<]*]>");
    }

    @Test
    void aReportOfAMillionCausesIsCut() {
        Err leaf = Errors.of("x");
        assertThat(Errors.report(nest(leaf, 1_100_000, err -> err.causedBy(leaf))))
                .startsWith("x\ncaused by: x\n")
                .hasSize(1024 * 1024)
                .endsWith(CUT);
    }
}
