package dev.errata.test;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Err;
import dev.errata.ErrorGroup;
import dev.errata.Errors;
import dev.errata.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Seeded random work on a group. The timeout turns a deadlock into a failure, and measures nothing. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GroupSchedulesTest {
    private enum Action {
        SUCCEED,
        FAIL,
        THROW,
        CANCEL,
        CLOSE
    }

    /** One task, and what really happened to it. */
    private static final class Probe {
        final Action action;
        final Err own = Errors.of("own");
        final AtomicInteger runs = new AtomicInteger();
        volatile ErrorGroup.Handle<Probe> handle;

        Probe(Random random) {
            int roll = random.nextInt(40);
            action = roll < 32
                    ? Action.SUCCEED
                    : List.of(Action.FAIL, Action.THROW, Action.CANCEL, Action.CLOSE)
                            .get(roll % 4);
        }

        Result<Probe> run(ErrorGroup group) {
            runs.incrementAndGet();
            switch (action) {
                case THROW -> throw own.toException();
                case CANCEL -> group.cancel();
                case CLOSE -> group.close();
                case SUCCEED, FAIL -> LockSupport.parkNanos(1);
            }
            return action == Action.FAIL ? Result.failure(own) : Result.ok(this);
        }

        boolean failed() {
            return runs.get() > 0 && (action == Action.FAIL || action == Action.THROW);
        }
    }

    private static boolean submit(Probe probe, ErrorGroup group, Callable<Result<Probe>> work) {
        try {
            probe.handle = group.fork(work);
            return true;
        } catch (IllegalStateException closed) {
            return false;
        }
    }

    private static void checkOutcome(List<Probe> accepted, Err outcome, boolean failFast) {
        for (Probe probe : accepted) {
            Result<Probe> result = probe.handle.result();
            assertThat(probe.runs.get()).isLessThanOrEqualTo(1);
            assertThat(Errors.as(result.err(), CancellationException.class).isPresent())
                    .isEqualTo(probe.runs.get() == 0);
            assertThat(Errors.is(result.err(), probe.own)).isEqualTo(probe.failed());
            assertThat(result.isOk() || outcome != null)
                    .as("a task that did not succeed is reported")
                    .isTrue();
        }
        long failed = accepted.stream().filter(Probe::failed).count();
        assertThat(accepted.stream().filter(probe -> Errors.is(outcome, probe.own)))
                .hasSize((int) (failFast ? Math.min(1, failed) : failed));
        assertThat(Errors.findAll(outcome, CancellationException.class).size()).isLessThanOrEqualTo(1);
        if (accepted.stream().allMatch(probe -> probe.runs.get() == 1 && probe.action == Action.SUCCEED)) {
            assertThat(outcome).isNull();
        }
    }

    /** One thread plays the submitter and the executor, so that a seed gives the same order every time. */
    @Test
    void anyOrderOfSubmittingAndRunningLosesNothing() {
        for (int seed = 0; seed < 2_000; seed++) {
            Random random = new Random(seed);
            boolean failFast = seed % 2 == 0;
            int limit = 1 + random.nextInt(4);
            List<Runnable> queue = new ArrayList<>();
            ErrorGroup group =
                    failFast ? ErrorGroup.failFast(queue::add, limit) : ErrorGroup.collecting(queue::add, limit);
            List<Probe> accepted = new ArrayList<>();
            for (int left = random.nextInt(12); left > 0 || !queue.isEmpty(); ) {
                if (left > 0 && queue.size() < limit && (queue.isEmpty() || random.nextBoolean())) {
                    left--;
                    Probe probe = new Probe(random);
                    if (submit(probe, group, () -> probe.run(group))) {
                        accepted.add(probe);
                    }
                } else {
                    queue.remove(random.nextInt(queue.size())).run();
                }
            }
            checkOutcome(accepted, group.await(), failFast);
            assertThat(Thread.interrupted()).as("seed %d", seed).isFalse();
        }
    }

    @Test
    void racingSubmittersKeepTheLimitAndAllEnd() throws Exception {
        ExecutorService submitters = Executors.newCachedThreadPool();
        ExecutorService callerRuns = new ThreadPoolExecutor(
                2, 2, 0, TimeUnit.SECONDS, new SynchronousQueue<>(), new ThreadPoolExecutor.CallerRunsPolicy());
        try {
            for (int seed = 0; seed < 500; seed++) {
                race(new Random(seed), submitters, seed % 2 == 0 ? callerRuns : submitters);
            }
        } finally {
            submitters.shutdownNow();
            callerRuns.shutdownNow();
        }
    }

    private static void race(Random random, ExecutorService submitters, Executor executor) throws Exception {
        boolean failFast = random.nextBoolean();
        int limit = 1 + random.nextInt(3);
        ErrorGroup group = failFast ? ErrorGroup.failFast(executor, limit) : ErrorGroup.collecting(executor, limit);
        List<Probe> accepted = new CopyOnWriteArrayList<>();
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        List<Callable<Boolean>> jobs = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            List<Probe> probes =
                    Stream.generate(() -> new Probe(random)).limit(4).toList();
            jobs.add(() -> {
                for (Probe probe : probes) {
                    Callable<Result<Probe>> work = () -> {
                        most.accumulateAndGet(running.incrementAndGet(), Math::max);
                        try {
                            return probe.run(group);
                        } finally {
                            running.decrementAndGet();
                        }
                    };
                    if (submit(probe, group, work)) {
                        accepted.add(probe);
                    }
                }
                return Thread.interrupted();
            });
        }
        for (var job : submitters.invokeAll(jobs)) {
            assertThat(job.get()).as("an interrupt outlived its task").isFalse();
        }
        checkOutcome(accepted, group.await(), failFast);
        assertThat(most.get()).isBetween(1, limit);
    }
}
