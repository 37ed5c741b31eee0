package dev.errata.internal.group;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Result;
import dev.errata.internal.search.FirstMatch;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Condition;
import org.jspecify.annotations.Nullable;

/** One task of a group, and its hold on a thread. Its scheduler's lock guards every field that is not volatile. */
public final class Task<T extends @Nullable Object> {
    enum State {
        WAITING,
        ADMITTED,
        RUNNING,
        ENDED
    }

    /** The innermost task on each thread. An executor that runs tasks on its caller nests them, across groups too. */
    private static final ThreadLocal<@Nullable Task<?>> INNERMOST = new ThreadLocal<>();

    private static final List<Class<?>> INTERRUPTIONS =
            List.of(InterruptedException.class, InterruptedIOException.class, ClosedByInterruptException.class);

    final long order;

    /** Where its submitter waits for a slot. */
    final Condition turn;

    volatile State state = State.WAITING;

    /** Whether it has closed its own group, so that other tasks which do so must not wait for it. */
    boolean closing;

    private final Scheduler group;
    private @Nullable Thread thread;
    private @Nullable Task<?> outer;
    private volatile boolean interrupted;

    /** Null if the task was cut short. It is written before the state, and so is safe to read after that. */
    private @Nullable Result<T> result;

    Task(Scheduler group, long order, Condition turn) {
        this.group = group;
        this.order = order;
        this.turn = turn;
    }

    /** Returns the innermost task of the group that this thread is running, if any. */
    static @Nullable Task<?> callerIn(Scheduler group) {
        Task<?> task = INNERMOST.get();
        while (task != null && task.group != group) {
            task = task.outer;
        }
        return task;
    }

    public Result<T> result() {
        if (state != State.ENDED) {
            throw new IllegalStateException("the task has not ended: await the group first");
        }
        return result != null
                ? result
                : Result.failure(Errors.from(new CancellationException("the group cut the task short")));
    }

    void begin() {
        state = State.RUNNING;
        thread = Thread.currentThread();
        outer = INNERMOST.get();
        INNERMOST.set(this);
    }

    void drop() {
        state = State.ENDED;
    }

    /** Returns the task's failure, less any part that is only the effect of our own interrupt. */
    @Nullable
    Err end(Result<T> returned) {
        Err failure = returned.err();
        if (failure != null && interrupted && isInterruption(failure)) {
            failure = Errors.join(Errors.split(failure).stream()
                    .filter(part -> !isInterruption(part))
                    .toList());
        }
        result = failure == null && !returned.isOk() ? null : returned;
        state = State.ENDED;
        return failure;
    }

    /** Returns false if the task was interrupted before. */
    boolean interrupt() {
        if (interrupted) {
            return false;
        }
        interrupted = true;
        // On this very thread an inner task is running, and the interrupt is passed on when that one leaves.
        if (thread != Thread.currentThread() || INNERMOST.get() == this) {
            Objects.requireNonNull(thread).interrupt();
        }
        return true;
    }

    /** Marks the tasks around this one too, since they cannot end before it does. */
    void markClosing() {
        for (Task<?> task = this; task != null; task = task.outer) {
            if (task.group == group) {
                task.closing = true;
            }
        }
    }

    /** Takes back an interrupt that was meant for this task, and leaves one for an outer task that is owed it. */
    void leaveThread() {
        if (interrupted) {
            Thread.interrupted();
        }
        for (Task<?> task = outer; task != null; task = task.outer) {
            if (task.interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        INNERMOST.set(outer);
        outer = null;
        thread = null;
    }

    private static boolean isInterruption(Err err) {
        return INTERRUPTIONS.stream().anyMatch(type -> FirstMatch.instanceOf(err, type) != null);
    }
}
