package dev.errata;

import dev.errata.internal.search.FirstMatch;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on the caller's executor, a limited number at a time, and gathers their errors. Any thread may use it.
 *
 * <p>The executor must run each task or refuse it by throwing. If it drops one silently, only {@link #await(Duration)}
 * and {@link #close} return.
 */
public final class ErrorGroup implements AutoCloseable {
    private final Executor executor;
    private final int limit;
    private final boolean failFast;

    // A lock and not a monitor, which would pin a virtual thread before JDK 24. It guards all that follows.
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private final Set<Task> unfinished = new HashSet<>();
    private final Map<Long, Err> failures = new TreeMap<>();
    private @Nullable Error fatal;
    private long submitted;
    private boolean cancelled;
    private boolean closed;

    private ErrorGroup(Executor executor, int limit, boolean failFast) {
        if (limit < 1) {
            throw new IllegalArgumentException("the limit must be at least 1, not " + limit);
        }
        this.executor = Objects.requireNonNull(executor, "a group needs an executor");
        this.limit = limit;
        this.failFast = failFast;
    }

    /** Returns a group that keeps its first failure, and then interrupts the other tasks and starts no more. */
    public static ErrorGroup failFast(Executor executor, int limit) {
        return new ErrorGroup(executor, limit, true);
    }

    /** Returns a group that runs every task, and joins their failures in the order of submission. */
    public static ErrorGroup collecting(Executor executor, int limit) {
        return new ErrorGroup(executor, limit, false);
    }

    /**
     * Starts a task that returns an error or null, or throws. This blocks while the limit of tasks run, even when it is
     * a task that calls it. If the executor refuses the task, or that wait is interrupted, that is the task's failure.
     *
     * @throws IllegalStateException if the group is closed
     */
    public void go(Callable<? extends @Nullable Err> task) {
        Task admitted = admit(Objects.requireNonNull(task, "there is no task to run"));
        if (admitted != null) {
            try {
                executor.execute(admitted);
            } catch (RuntimeException | Error refusal) {
                admitted.refuse(refusal);
            }
        }
    }

    private @Nullable Task admit(Callable<? extends @Nullable Err> work) {
        lock.lock();
        try {
            if (closed) {
                throw new IllegalStateException("the group is closed");
            }
            Task task = new Task(submitted++, work);
            try {
                while (unfinished.size() >= limit && !cancelled) {
                    changed.await();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                record(task.order, Errors.wrap(e, "wait to start a task"));
                return null;
            }
            return !cancelled && unfinished.add(task) ? task : null;
        } finally {
            lock.unlock();
        }
    }

    /**
     * Waits for every task, and returns null, the first failure or the join of all. If the wait is interrupted, it
     * cancels the tasks, sets the interrupt flag again, and at once returns the failures so far with the interruption.
     *
     * @throws Error the first that a task threw, with everything else that went wrong suppressed
     */
    public @Nullable Err await() {
        return await(Duration.ofNanos(Long.MAX_VALUE));
    }

    /**
     * As {@link #await()}. When time is up it leaves the tasks running, and returns the failures so far with a {@link
     * TimeoutException} that says how many still run. The group can be awaited again.
     */
    public @Nullable Err await(Duration timeout) {
        long nanos = TimeUnit.NANOSECONDS.convert(timeout);
        lock.lock();
        try {
            Err late = null;
            try {
                while (!unfinished.isEmpty() && nanos > 0) {
                    nanos = changed.awaitNanos(nanos);
                }
                if (!unfinished.isEmpty()) {
                    String tasks = unfinished.size() == 1 ? "1 task" : unfinished.size() + " tasks";
                    late = Errors.from(new TimeoutException(tasks + " still running after " + timeout));
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                failures.put(submitted++, Errors.wrap(e, "await tasks"));
                cancel();
            }
            Err outcome = Errors.join(Errors.join(failures.values()), late);
            if (fatal == null) {
                return outcome;
            }
            if (outcome != null) {
                fatal.addSuppressed(outcome.toException());
                failures.clear();
            }
            throw fatal;
        } finally {
            lock.unlock();
        }
    }

    /**
     * Interrupts the tasks, and waits until those that have started end, even if the caller is interrupted. It throws
     * nothing. {@link #await()} still gives the failures, with a {@link CancellationException} if work was cut short.
     */
    @Override
    public void close() {
        lock.lock();
        try {
            closed = true;
            if (!cancelled && !unfinished.isEmpty()) {
                record(
                        submitted++,
                        Errors.from(new CancellationException("the group was closed before its tasks ended")));
            }
            cancel();
            // A task that closes its own group cannot wait for itself.
            while (othersRun()) {
                changed.awaitUninterruptibly();
            }
        } finally {
            lock.unlock();
        }
    }

    private boolean othersRun() {
        for (Task task : unfinished) {
            if (task.thread != Thread.currentThread()) {
                return true;
            }
        }
        return false;
    }

    private void record(long order, Err failure) {
        if (!failFast || failures.isEmpty()) {
            failures.put(order, failure);
        }
        if (failFast) {
            cancel();
        }
    }

    private void cancel() {
        if (cancelled) {
            return;
        }
        cancelled = true;
        for (Task task : Set.copyOf(unfinished)) {
            if (task.thread == null) {
                // It never will start, so nothing waits for the executor to reach it.
                unfinished.remove(task);
            } else if (task.thread != Thread.currentThread()) {
                task.interrupted = true;
                task.thread.interrupt();
            }
        }
        changed.signalAll();
    }

    private static boolean isInterruption(Err err) {
        return FirstMatch.instanceOf(err, InterruptedException.class) != null
                || FirstMatch.instanceOf(err, InterruptedIOException.class) != null
                || FirstMatch.instanceOf(err, ClosedByInterruptException.class) != null;
    }

    private final class Task implements Runnable {
        final long order;
        private final Callable<? extends @Nullable Err> work;

        @Nullable
        Thread thread;

        boolean interrupted;

        Task(long order, Callable<? extends @Nullable Err> work) {
            this.order = order;
            this.work = work;
        }

        @Override
        public void run() {
            if (!claim()) {
                return;
            }
            Err failure = null;
            Throwable thrown = null;
            try {
                failure = work.call();
            } catch (Throwable e) {
                thrown = e;
            }
            if (thrown instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            finish(failure, thrown);
        }

        void refuse(Throwable refusal) {
            if (claim()) {
                finish(null, refusal);
            }
        }

        private boolean claim() {
            lock.lock();
            try {
                if (thread != null || !unfinished.contains(this)) {
                    return false;
                }
                thread = Thread.currentThread();
                return true;
            } finally {
                lock.unlock();
            }
        }

        private void finish(@Nullable Err returned, @Nullable Throwable thrown) {
            lock.lock();
            try {
                unfinished.remove(this);
                changed.signalAll();
                if (interrupted) {
                    Thread.interrupted(); // Ours, and not meant for whatever the thread does next.
                }
                Err failure = thrown == null ? returned : Errors.from(thrown);
                if (thrown instanceof Error error) {
                    recordFatal(error);
                } else if (failure != null && !(interrupted && isInterruption(failure))) {
                    record(order, failure);
                }
            } finally {
                lock.unlock();
            }
        }

        private void recordFatal(Error error) {
            if (fatal == null) {
                fatal = error;
            } else if (fatal != error) {
                fatal.addSuppressed(error);
            }
            if (failFast) {
                cancel();
            }
        }
    }
}
