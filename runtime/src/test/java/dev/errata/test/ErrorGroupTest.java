package dev.errata.test;

import static dev.errata.test.Fixtures.ERR_DOWN;
import static dev.errata.test.Fixtures.ERR_NOT_FOUND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.errata.Err;
import dev.errata.ErrorGroup;
import dev.errata.Errors;
import dev.errata.Result;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ErrorGroupTest {
    private final ExecutorService pool = Executors.newCachedThreadPool();
    private final Semaphore started = new Semaphore(0);
    private final CountDownLatch release = new CountDownLatch(1);
    private final AtomicInteger ended = new AtomicInteger();

    @AfterEach
    void stop() {
        pool.shutdownNow();
    }

    /** A task that returns the error when released, and throws when interrupted. */
    private Callable<Err> held(Err err) {
        return () -> {
            started.release();
            try {
                release.await();
                return err;
            } finally {
                ended.incrementAndGet();
            }
        };
    }

    @Test
    void collectingJoinsInOrderOfSubmission() {
        IOException io = new IOException();
        ErrorGroup group = ErrorGroup.collecting(pool, 2);
        group.go(held(ERR_NOT_FOUND));
        group.go(() -> {
            throw io;
        });
        group.go(() -> null);
        group.go(() -> {
            release.countDown();
            return ERR_DOWN;
        });
        assertThat(Errors.split(group.await())).containsExactly(ERR_NOT_FOUND, Errors.from(io), ERR_DOWN);
    }

    @Test
    void noFailureIsNullEvenAfterClosing() {
        ErrorGroup group = ErrorGroup.failFast(pool, 1);
        assertThat(group.await()).isNull();
        group.go(() -> null);
        assertThat(group.await()).isNull();
        group.close();
        assertThat(group.await(Duration.ZERO)).isNull();
    }

    @Test
    void goBlocksAtTheLimit() throws InterruptedException {
        ErrorGroup group = ErrorGroup.collecting(pool, 2);
        Thread submitter = new Thread(() -> List.of(1, 2, 3).forEach(i -> group.go(held(null))));
        submitter.start();
        started.acquire(2);
        while (submitter.isAlive() && submitter.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
        }
        assertThat(group.await(Duration.ofMillis(20)).fullMessage()).isEqualTo("2 tasks still running after PT0.02S");
        release.countDown();
        submitter.join();
        assertThat(group.await()).isNull();
        assertThat(ended).hasValue(3);
    }

    @Test
    void failFastInterruptsTheOthersAndStartsNoMore() throws InterruptedException {
        ErrorGroup group = ErrorGroup.failFast(pool, 3);
        group.go(held(ERR_DOWN));
        group.go(() -> Result.of(held(null)).isOk() ? null : ERR_DOWN);
        started.acquire(2);
        group.go(() -> ERR_NOT_FOUND);
        assertThat(group.await()).isSameAs(ERR_NOT_FOUND);
        group.go(held(null));
        assertThat(group.await()).isSameAs(ERR_NOT_FOUND);
        assertThat(ended).hasValue(2);
    }

    @Test
    void aQueuedTaskIsDroppedAndNotWaitedFor() {
        List<Runnable> queue = new ArrayList<>();
        ErrorGroup group = ErrorGroup.failFast(queue::add, 2);
        group.go(() -> ERR_DOWN);
        group.go(held(null));
        queue.get(0).run();
        assertThat(group.await()).isSameAs(ERR_DOWN);
        queue.get(1).run();
        assertThat(started.availablePermits()).isZero();
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void aTimeoutLeavesTasksRunningAndKeepsTheFailuresSoFar() {
        ErrorGroup group = ErrorGroup.collecting(pool, 1);
        group.go(() -> ERR_DOWN);
        group.go(held(ERR_NOT_FOUND));
        Err late = group.await(Duration.ZERO);
        assertThat(late.fullMessage()).isEqualTo("down; 1 task still running after PT0S");
        assertThat(Errors.as(late, TimeoutException.class)).isPresent();
        release.countDown();
        assertThat(Errors.split(group.await(Duration.ofDays(999_999)))).containsExactly(ERR_DOWN, ERR_NOT_FOUND);
    }

    @Test
    void aRejectionIsTheTasksFailure() {
        pool.shutdown();
        ErrorGroup group = ErrorGroup.collecting(pool, 1);
        group.go(() -> null);
        group.go(() -> null);
        assertThat(Errors.findAll(group.await(), RejectedExecutionException.class))
                .hasSize(2);
    }

    @Test
    void anErrorIsRethrownWithTheOtherFailures() {
        Error first = new LinkageError();
        Error second = new AssertionError();
        ErrorGroup group = ErrorGroup.collecting(Runnable::run, 1);
        for (Error error : List.of(first, first, second)) {
            group.go(() -> {
                throw error;
            });
        }
        group.go(() -> ERR_DOWN);
        assertThatThrownBy(group::await).isSameAs(first);
        assertThatThrownBy(group::await).isSameAs(first);
        assertThat(first.getSuppressed())
                .satisfiesExactly(
                        e -> assertThat(e).isSameAs(second), e -> assertThat(e).hasMessage("down"));
    }

    @Test
    void anErrorStopsAFailFastGroup() throws InterruptedException {
        ErrorGroup group = ErrorGroup.failFast(pool, 2);
        group.go(held(null));
        started.acquire();
        group.go(() -> {
            throw new LinkageError();
        });
        assertThatThrownBy(group::await).isInstanceOf(LinkageError.class).hasNoSuppressedExceptions();
    }

    @Test
    void anInterruptedSubmitterCancelsAndIsRecordedOnce() throws InterruptedException {
        ErrorGroup group = ErrorGroup.collecting(pool, 1);
        group.go(() -> ERR_DOWN);
        group.go(held(null));
        started.acquire();
        Thread.currentThread().interrupt();
        for (int i = 0; i < 1_000; i++) {
            group.go(() -> ERR_NOT_FOUND);
        }
        assertThat(Thread.currentThread().isInterrupted()).isTrue();
        String expected = "down; wait to start a task: java.lang.InterruptedException";
        assertThat(group.await().fullMessage()).isEqualTo(expected);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(group.await().fullMessage()).isEqualTo(expected);
    }

    @Test
    void closingCancelsAndWaitsEvenWhenInterrupted() throws InterruptedException {
        ErrorGroup group = ErrorGroup.collecting(pool, 2);
        group.go(held(null));
        group.go(() -> Result.of(held(null)).isOk() ? null : ERR_DOWN);
        started.acquire(2);
        Thread.currentThread().interrupt();
        group.close();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(ended).hasValue(2);
        assertThat(Errors.split(group.await()))
                .satisfiesExactly(
                        err -> assertThat(err).isSameAs(ERR_DOWN),
                        err -> assertThat(Errors.as(err, CancellationException.class))
                                .isPresent());
        assertThatIllegalStateException().isThrownBy(() -> group.go(() -> null));
    }

    @Test
    void theGroupsInterruptDoesNotOutliveTheTask() throws InterruptedException {
        AtomicBoolean leaked = new AtomicBoolean(true);
        ErrorGroup group = ErrorGroup.failFast(Runnable::run, 2);
        Thread caller = new Thread(() -> {
            group.go(held(null));
            leaked.set(Thread.interrupted());
        });
        caller.start();
        started.acquire();
        group.go(() -> ERR_DOWN);
        caller.join();
        assertThat(leaked).isFalse();
    }

    @Test
    void somebodyElsesInterruptIsAFailureAndIsKept() {
        ErrorGroup group = ErrorGroup.collecting(Runnable::run, 1);
        group.go(() -> {
            Thread.currentThread().interrupt();
            return held(null).call();
        });
        assertThat(Thread.interrupted()).isTrue();
        assertThat(Errors.as(group.await(), InterruptedException.class)).isPresent();
    }

    @Test
    void theLimitMustBePositive() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ErrorGroup.failFast(pool, 0))
                .withMessageContaining("limit");
    }

    @Test
    void aBlockedGoReturnsWhenTheGroupIsCancelled() throws InterruptedException {
        ErrorGroup group = ErrorGroup.collecting(task -> {}, 1);
        group.go(() -> null);
        Thread submitter = new Thread(() -> group.go(() -> null));
        submitter.start();
        while (submitter.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
        }
        group.close();
        submitter.join();
        assertThat(Errors.as(group.await(), CancellationException.class)).isPresent();
    }

    @Test
    void aTaskCanCloseItsOwnGroup() {
        ErrorGroup group = ErrorGroup.collecting(pool, 1);
        group.go(() -> {
            group.close();
            return ERR_DOWN;
        });
        assertThat(Errors.is(group.await(), ERR_DOWN)).isTrue();
    }

    @Test
    void aTaskRunsOnceWhateverTheExecutorDoes() {
        ErrorGroup group = ErrorGroup.collecting(
                task -> {
                    task.run();
                    task.run();
                    throw new RejectedExecutionException();
                },
                1);
        group.go(() -> Errors.of("run " + ended.incrementAndGet()));
        assertThat(group.await()).hasToString("run 1");
    }

    private static boolean isCancelled(Err err) {
        return Errors.as(err, CancellationException.class).isPresent();
    }

    private static void awaitBlocked(Thread thread) {
        while (thread.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
        }
    }

    @Test
    void anInterruptedAwaitCancelsAndLosesNothing() throws InterruptedException {
        ErrorGroup group = ErrorGroup.collecting(pool, 1);
        group.go(() -> ERR_DOWN);
        group.go(() -> {
            started.release();
            new Semaphore(0).acquire();
            return null;
        });
        started.acquire();
        Thread.currentThread().interrupt();
        assertThat(group.await()).hasToString("down; await tasks: java.lang.InterruptedException");
        assertThat(Thread.interrupted()).isTrue();
        assertThat(group.await()).hasToString("down; await tasks: java.lang.InterruptedException");
    }

    @Test
    void aHandleGivesItsTasksResultOnceItHasEnded() {
        List<Runnable> queue = new ArrayList<>();
        ErrorGroup group = ErrorGroup.collecting(queue::add, 4);
        ErrorGroup.Handle<String> ok = group.fork(() -> Result.ok("value"));
        ErrorGroup.Handle<String> failed = group.fork(() -> Result.failure(ERR_DOWN));
        ErrorGroup.Handle<String> nothing = group.fork(() -> null);
        assertThatIllegalStateException().isThrownBy(ok::result);
        queue.forEach(Runnable::run);
        assertThat(ok.result()).isEqualTo(Result.ok("value"));
        assertThat(failed.result().err()).isSameAs(ERR_DOWN);
        assertThat(nothing.result().err()).hasToString("the task returned null, not a Result");
        assertThat(Errors.split(group.await()))
                .containsExactly(ERR_DOWN, nothing.result().err());
    }

    @Test
    void theFirstAnswerCancelsTheRest() throws InterruptedException {
        ErrorGroup group = ErrorGroup.collecting(pool, 2);
        ErrorGroup.Handle<Void> slow =
                group.fork(() -> Result.fromErr(held(null).call()));
        started.acquire();
        ErrorGroup.Handle<Boolean> winner = group.fork(() -> {
            group.cancel();
            return Result.ok(Thread.currentThread().isInterrupted());
        });
        assertThat(group.await()).hasToString("the group was cancelled before its tasks ended");
        assertThat(winner.result()).isEqualTo(Result.ok(false));
        assertThat(isCancelled(slow.result().err())).isTrue();
    }

    @Test
    void cancelDoesNotWaitAndIsNoFailureUntilWorkIsCutShort() {
        ErrorGroup idle = ErrorGroup.collecting(pool, 1);
        idle.cancel();
        assertThat(idle.await()).isNull();
        assertThat(isCancelled(idle.fork(() -> Result.ok(1)).result().err())).isTrue();
        assertThat(isCancelled(idle.await())).isTrue();

        Semaphore stubborn = new Semaphore(0);
        ErrorGroup busy = ErrorGroup.failFast(pool, 1);
        busy.go(() -> {
            started.release();
            stubborn.acquireUninterruptibly();
            return ERR_DOWN;
        });
        started.acquireUninterruptibly();
        busy.cancel();
        stubborn.release();
        assertThat(busy.await()).hasToString("down; the group was cancelled before its tasks ended");
    }

    @Test
    void aTaskThatGotItsSlotJustBeforeCloseIsNotASuccess() throws InterruptedException {
        for (int i = 0; i < 50; i++) {
            List<Runnable> queue = new CopyOnWriteArrayList<>();
            ErrorGroup group = ErrorGroup.collecting(queue::add, 1);
            group.go(() -> null);
            Thread submitter = new Thread(() -> group.go(() -> null));
            submitter.start();
            awaitBlocked(submitter);
            queue.get(0).run();
            group.close();
            assertThat(isCancelled(group.await())).isTrue();
            submitter.join();
        }
    }

    @SuppressWarnings("InfiniteRecursion")
    private static Err overflow() {
        return overflow().wrap("deeper");
    }

    @Test
    void theOtherFailuresSurviveTheJvmsOwnErrors() {
        Map<Class<?>, Callable<Err>> fatal = Map.of(
                StackOverflowError.class,
                ErrorGroupTest::overflow,
                OutOfMemoryError.class,
                () -> Errors.of("size " + new long[1 << 30].length));
        fatal.forEach((type, task) -> {
            ErrorGroup group = ErrorGroup.collecting(Runnable::run, 1);
            List.<Callable<Err>>of(() -> ERR_DOWN, task, () -> ERR_NOT_FOUND).forEach(group::go);
            for (int i = 0; i < 2; i++) {
                assertThatThrownBy(group::await)
                        .isInstanceOf(type)
                        .satisfies(thrown -> assertThat(thrown.getSuppressed())
                                .singleElement()
                                .satisfies(other -> assertThat(other).hasMessage("down; not found")));
            }
        });
    }

    @Test
    void twoTasksThatCloseTheGroupBothEnd() {
        ErrorGroup group = ErrorGroup.collecting(pool, 2);
        Phaser both = new Phaser(2);
        for (int i = 0; i < 2; i++) {
            group.go(() -> {
                both.arriveAndAwaitAdvance();
                group.close();
                ended.incrementAndGet();
                return null;
            });
        }
        assertThat(isCancelled(group.await())).isTrue();
        assertThat(ended).hasValue(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTaskIsStillCancelledAfterAnotherRanOnItsThread(boolean sameGroup) throws InterruptedException {
        ErrorGroup group = ErrorGroup.failFast(Runnable::run, 3);
        ErrorGroup inner = sameGroup ? group : ErrorGroup.failFast(Runnable::run, 1);
        pool.execute(() -> group.go(() -> {
            inner.go(() -> Result.of(held(null)).isOk() || !Thread.interrupted() ? ERR_NOT_FOUND : null);
            return held(null).call();
        }));
        started.acquire();
        group.go(() -> ERR_DOWN);
        assertThat(group.await()).isSameAs(ERR_DOWN);
        assertThat(ended).hasValue(2);
    }

    @Test
    void aFailureOnATasksOwnThreadCancelsThatTask() {
        ErrorGroup group = ErrorGroup.failFast(Runnable::run, 2);
        group.go(() -> {
            group.go(() -> ERR_DOWN);
            return held(null).call();
        });
        assertThat(group.await()).isSameAs(ERR_DOWN);
        assertThat(Thread.interrupted()).isFalse();
    }
}
