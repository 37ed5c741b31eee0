package dev.errata;

import dev.errata.internal.group.Scheduler;
import dev.errata.internal.group.Task;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on the caller's executor, a limited number at a time, and gathers their errors. Any thread may use it.
 *
 * <pre>{@code
 * try (ErrorGroup group = ErrorGroup.failFast(executor, 8)) {
 *     ErrorGroup.Handle<User> user = group.fork(() -> users.find(id));
 *     group.go(() -> audit.record(id));
 *     Err err = group.await();
 *     return err != null ? Result.failure(err) : user.result();
 * }
 * }</pre>
 *
 * <p>The executor must run each task or refuse it by throwing. If it drops one silently, {@link #await()} waits until
 * the group is cancelled or closed.
 */
public final class ErrorGroup implements AutoCloseable {
    private final Scheduler scheduler;

    /**
     * The way to the result of a task that {@link #fork} started.
     *
     * @param <T> the task's value
     */
    public static final class Handle<T extends @Nullable Object> {
        private final Task<T> task;

        private Handle(Task<T> task) {
            this.task = task;
        }

        /**
         * Returns what the task returned, or the failure that it threw. A task that the group never started, or that
         * failed because the group interrupted it, gives a {@link CancellationException}. This does not wait.
         *
         * @throws IllegalStateException if the task has not ended
         */
        public Result<T> result() {
            return task.result();
        }
    }

    private ErrorGroup(Executor executor, int limit, boolean failFast) {
        if (limit < 1) {
            throw new IllegalArgumentException("the limit must be at least 1, not " + limit);
        }
        this.scheduler = new Scheduler(Objects.requireNonNull(executor, "a group needs an executor"), limit, failFast);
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
     * a task that calls it. If the executor refuses the task, that is the task's failure. If the caller is interrupted,
     * the group is cancelled, the interruption is recorded once, and the caller's flag stays set.
     *
     * @throws IllegalStateException if the group is closed
     */
    public void go(Callable<? extends @Nullable Err> task) {
        Objects.requireNonNull(task, "there is no task to run");
        scheduler.submit(() -> Result.fromErr(task.call()));
    }

    /**
     * As {@link #go}, for a task that returns a result. Its failure is the group's too.
     *
     * @throws IllegalStateException if the group is closed
     */
    public <T extends @Nullable Object> Handle<T> fork(Callable<? extends Result<T>> task) {
        return new Handle<>(scheduler.submit(Objects.requireNonNull(task, "there is no task to run")));
    }

    /**
     * Waits for every task, and returns null, the first failure or the join of all. If the wait is interrupted, it
     * cancels the tasks, sets the interrupt flag again, and at once returns the failures so far with the interruption.
     *
     * @throws Error the first that a task threw, with everything else that went wrong suppressed. If that one takes no
     *     suppressed exceptions, as the JVM's own {@link StackOverflowError} does not, it is the cause of a new one.
     */
    public @Nullable Err await() {
        return await(Duration.ofNanos(Long.MAX_VALUE));
    }

    /**
     * As {@link #await()}. When time is up it leaves the tasks running, and returns the failures so far with a {@link
     * TimeoutException} that says how many still run. The group can be awaited again.
     */
    public @Nullable Err await(Duration timeout) {
        return scheduler.await(timeout);
    }

    /**
     * Interrupts the running tasks and starts no more, without waiting. A task may call it, and is not interrupted
     * itself. If any task is interrupted or never starts, {@link #await()} gives a {@link CancellationException} after
     * the other failures.
     */
    public void cancel() {
        scheduler.cancel();
    }

    /**
     * {@linkplain #cancel Cancels} the group, and waits until the tasks that have started end, even if the caller is
     * interrupted. A task that calls it does not wait for others that have called it too. It throws nothing, and {@link
     * #await()} still gives the failures.
     */
    @Override
    public void close() {
        scheduler.close();
    }
}
