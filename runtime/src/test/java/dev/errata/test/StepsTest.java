package dev.errata.test;

import static dev.errata.Errors.join;
import static dev.errata.test.Fixtures.ERR_DOWN;
import static dev.errata.test.Fixtures.ERR_NOT_FOUND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class StepsTest {
    private final Result<Integer> down = Result.failure(ERR_DOWN);
    private final List<String> log = new ArrayList<>();

    @Test
    void aBlockWhoseStepsPassGivesItsValue() {
        Result<Integer> result = Result.run("unused", steps -> {
            steps.check(null);
            steps.check(null, "unused");
            steps.checkAll(Result.ok(1), Result.ok("a"));
            return steps.get(Result.ok(3)) + steps.get(Result.ok(4));
        });
        assertThat(result).isEqualTo(Result.ok(7));
    }

    @Test
    void eachStepLeavesAtItsFailure() {
        Map<String, Consumer<Result.Steps>> ways = Map.of(
                "job: down", steps -> steps.get(down),
                "job: not found", steps -> steps.check(ERR_NOT_FOUND),
                "job: load: not found", steps -> steps.check(ERR_NOT_FOUND, "load"),
                "job: down; x: down", steps -> steps.checkAll(down, Result.ok(1), down.wrap("x")));
        ways.forEach((message, step) -> assertThat(Result.run("job", steps -> {
                            step.accept(steps);
                            return log.add("went on");
                        })
                        .err())
                .hasToString(message));
        assertThat(log).isEmpty();
        assertThat(Result.run(steps -> steps.get(down)).err()).isSameAs(ERR_DOWN);
    }

    @Test
    void whatTheBlockThrowsIsTreatedAsInOf() {
        assertThat(Result.run("job", steps -> {
                            throw new InterruptedException("stop");
                        })
                        .err())
                .hasToString("job: stop");
        assertThat(Thread.interrupted()).isTrue();
        assertThatThrownBy(() -> Result.run(steps -> {
                    throw new AssertionError();
                }))
                .isInstanceOf(AssertionError.class);
    }

    @Test
    @SuppressWarnings("try")
    void cleanupRunsAndItsFailuresAreJoinedAfterTheFirst() {
        Result<Integer> result = Result.run(steps -> {
            try (AutoCloseable outer = () -> steps.check(Errors.of("outer close"));
                    AutoCloseable inner = () -> {
                        throw new IOException("inner close");
                    }) {
                return steps.get(down);
            } finally {
                log.add("finally " + steps.get(Result.ok(1)));
            }
        });
        assertThat(result.err()).hasToString("down; inner close; outer close");
        assertThat(log).containsExactly("finally 1");
    }

    @Test
    @SuppressWarnings({"finally", "Finally"})
    void aFinallyThatThrowsDoesNotReplaceTheFailure() {
        Function<Throwable, Result<Integer>> run = thrown -> Result.run(steps -> {
            try {
                return steps.get(down);
            } finally {
                if (thrown instanceof Error error) {
                    throw error;
                }
                throw (Exception) thrown;
            }
        });
        assertThat(run.apply(new IOException("flush")).err()).hasToString("down; flush");
        Error fatal = new LinkageError();
        assertThatThrownBy(() -> run.apply(fatal)).isSameAs(fatal);
        assertThat(fatal.getSuppressed())
                .singleElement()
                .satisfies(lost -> assertThat(lost).hasMessage("down"));
    }

    @SuppressWarnings("try")
    private static Result<Object> closing(Err failure, AutoCloseable resource) {
        return Result.run(steps -> {
            try (resource) {
                return steps.get(Result.failure(failure));
            }
        });
    }

    @Test
    @SuppressWarnings({"finally", "Finally"})
    void whatFailsOnTheWayOutIsFoundAndNeverLeads() throws Exception {
        IOException disk = new IOException("disk");
        Err second = join(Errors.from(disk), ERR_DOWN);
        for (Err first : List.of(ERR_NOT_FOUND, join(ERR_NOT_FOUND, Fixtures.missing("a")), Errors.of("no lead"))) {
            List<Result<Object>> results = List.of(
                    closing(first, () -> {
                        throw second.toException();
                    }),
                    Result.run(steps -> {
                        try {
                            return steps.get(Result.failure(first));
                        } finally {
                            steps.check(second);
                        }
                    }),
                    Result.run(steps -> {
                        try {
                            return steps.get(Result.failure(first));
                        } finally {
                            throw second.toException();
                        }
                    }),
                    // This is what Reactor's block() does with whatever passes through it.
                    Result.run(steps -> {
                        RuntimeException outer = new RuntimeException(catchThrowable(() -> steps.check(first)));
                        outer.addSuppressed(second.toException());
                        throw outer;
                    }));
            for (Result<Object> result : results) {
                assertThat(Errors.as(result.err(), IOException.class)).containsSame(disk);
                for (Err err : List.of(result.err(), result.err().wrap("job"))) {
                    for (Err either : List.of(
                            err, SerialisationTest.roundTrip(err.toException()).err())) {
                        assertThat(Problem.of(either)).isEqualTo(Problem.of(first));
                        assertThat(Errors.is(either, ERR_DOWN)).isTrue();
                    }
                }
                assertThat(Errors.split(result.err())).endsWith(ERR_DOWN);
            }
        }
    }

    @Test
    void anErrorFromClosePassesEveryBlockWithTheFailure() {
        AssertionError broken = new AssertionError("broken");
        assertThatThrownBy(() -> Result.run(outer -> closing(ERR_DOWN, () -> {
                    throw broken;
                })))
                .isSameAs(broken);
        assertThat(broken.getSuppressed())
                .singleElement()
                .satisfies(lost -> assertThat(lost).hasMessage("down"));
    }

    @Test
    void aFailureCannotBeSwallowed() {
        Result<Integer> result = Result.run(steps -> {
            try {
                try {
                    return steps.get(down);
                } catch (Exception e) {
                    log.add("exception");
                }
            } catch (Throwable t) {
                log.add("throwable with " + t.getStackTrace().length + " frames");
            }
            return 1;
        });
        assertThat(result).isEqualTo(down);
        assertThat(log).containsExactly("throwable with 0 frames");
        assertThat(Result.run(steps -> Result.of(() -> steps.get(down)).orElse(1)))
                .isEqualTo(down);
        assertThat(Result.run(steps -> CompletableFuture.completedFuture(down)
                        .thenApply(steps::get)
                        .join()))
                .isEqualTo(down);
    }

    @Test
    void nestedBlocksEachKeepTheirOwn() {
        assertThat(Result.run(outer -> Result.run(inner -> inner.get(down)).orElse(1)))
                .isEqualTo(Result.ok(1));
        assertThat(Result.run(
                                "outer",
                                outer -> Result.run("inner", inner -> outer.get(down))
                                        .orElse(1))
                        .err())
                .hasToString("outer: down");
    }

    @Test
    void outsideItsBlockAStepThrowsTheCarrier() {
        Result.Steps escaped = Result.run(steps -> steps).orElseThrow();
        assertThat(escaped.get(Result.ok(1))).isEqualTo(1);
        assertThatThrownBy(() -> escaped.check(ERR_NOT_FOUND, "late"))
                .isInstanceOf(Fixtures.NotFoundException.class)
                .hasMessage("late: not found");
        Result<Throwable> elsewhere = Result.run(steps -> CompletableFuture.supplyAsync(
                        () -> catchThrowable(() -> steps.get(down)), task -> new Thread(task).start())
                .join());
        assertThat(elsewhere.orElseThrow()).isInstanceOf(ErrException.class).hasMessage("down");
    }
}
