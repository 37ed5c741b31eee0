package dev.errata.internal.group;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Result;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The state machine of a group. Every task moves forward through {@link Task.State}, only here and under one lock:
 *
 * <pre>
 * WAITING --a slot is free--&gt; ADMITTED --the executor runs it--&gt; RUNNING --it returns--&gt; ENDED
 * </pre>
 *
 * <p>The group itself is open until it is stopped, once and for good. Stopping ends each task that is not running yet,
 * interrupts the rest, and ends any later task as it arrives.
 */
public final class Scheduler {
    /** Why the group starts no more tasks. */
    private enum Stop {
        /** A failure or an interruption, which is recorded and so already tells that work is missing. */
        FAILED,
        CANCELLED,
        CLOSED
    }

    private final Executor executor;
    private final int limit;
    private final boolean failFast;

    // A lock and not a monitor, which would pin a virtual thread before JDK 24. It guards all that follows.
    private final ReentrantLock lock = new ReentrantLock();

    /** For {@code await} and {@code close}. Each submitter has a condition of its own, so a free slot wakes only one. */
    private final Condition settled = lock.newCondition();

    private final Deque<Task<?>> waiting = new ArrayDeque<>();

    /** The admitted and the running tasks, each of which holds a slot. While any task waits, no slot is free. */
    private final Set<Task<?>> active = new LinkedHashSet<>();

    private final Failures failures;
    private long submitted;
    private @Nullable Stop stop;
    private boolean closed;

    public Scheduler(Executor executor, int limit, boolean failFast) {
        this.executor = executor;
        this.limit = limit;
        this.failFast = failFast;
        this.failures = new Failures(failFast);
    }

    public <T extends @Nullable Object> Task<T> submit(Callable<? extends Result<T>> work) {
        Task<T> task;
        lock.lock();
        try {
            if (closed) {
                throw new IllegalStateException("the group is closed");
            }
            task = new Task<>(this, submitted++, lock.newCondition());
            waitForSlot(task);
            if (task.state == Task.State.ENDED) {
                return task;
            }
        } finally {
            lock.unlock();
        }
        try {
            executor.execute(() -> run(task, work));
        } catch (RuntimeException | Error refusal) {
            run(task, () -> {
                throw refusal;
            });
        }
        return task;
    }

    private void waitForSlot(Task<?> task) {
        if (stop != null) {
            drop(task);
            return;
        }
        waiting.add(task);
        admitWaiting();
        try {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            while (task.state == Task.State.WAITING) {
                task.turn.await();
            }
        } catch (InterruptedException e) {
            // If the group stopped meanwhile, the interrupt may be our own, and the task is accounted for.
            if (stop == null) {
                interrupted(task.order, Errors.wrap(e, "wait to start a task"));
            }
            Thread.currentThread().interrupt();
        }
    }

    private void admitWaiting() {
        while (active.size() < limit && !waiting.isEmpty()) {
            Task<?> next = waiting.remove();
            next.state = Task.State.ADMITTED;
            active.add(next);
            next.turn.signal();
        }
    }

    /** Does nothing if the task was dropped, or if the executor runs it a second time. */
    private <T extends @Nullable Object> void run(Task<T> task, Callable<? extends Result<T>> work) {
        lock.lock();
        try {
            if (task.state != Task.State.ADMITTED) {
                return;
            }
            task.begin();
        } finally {
            lock.unlock();
        }
        Result<T> result;
        Error fatal = null;
        try {
            result = Objects.requireNonNull(work.call(), "the task returned null, not a Result");
        } catch (Throwable thrown) {
            if (thrown instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            fatal = thrown instanceof Error error ? error : null;
            result = Result.failure(Errors.from(thrown));
        }
        finish(task, result, fatal);
    }

    private <T extends @Nullable Object> void finish(Task<T> task, Result<T> result, @Nullable Error fatal) {
        lock.lock();
        try {
            active.remove(task);
            Err failure = task.end(result);
            if (fatal != null) {
                failures.addFatal(fatal);
            } else if (failure != null) {
                failures.add(task.order, failure);
            }
            if (failFast && (fatal != null || failure != null)) {
                stop(Stop.FAILED, null);
            }
            task.leaveThread();
            admitWaiting();
            if (active.isEmpty() || closed) {
                settled.signalAll();
            }
        } finally {
            lock.unlock();
        }
    }

    public @Nullable Err await(Duration timeout) {
        long nanos = TimeUnit.NANOSECONDS.convert(timeout);
        lock.lock();
        try {
            while (!active.isEmpty() && nanos > 0) {
                nanos = settled.awaitNanos(nanos);
            }
            String tasks = active.size() == 1 ? "1 task" : active.size() + " tasks";
            return failures.outcome(
                    active.isEmpty()
                            ? null
                            : Errors.from(new TimeoutException(tasks + " still running after " + timeout)));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            interrupted(submitted++, Errors.wrap(e, "await tasks"));
            return failures.outcome(null);
        } finally {
            lock.unlock();
        }
    }

    public void cancel() {
        lock.lock();
        try {
            stop(Stop.CANCELLED, Task.callerIn(this));
        } finally {
            lock.unlock();
        }
    }

    public void close() {
        Task<?> caller = Task.callerIn(this);
        lock.lock();
        try {
            closed = true;
            stop(Stop.CLOSED, caller);
            if (caller != null) {
                caller.markClosing();
                settled.signalAll();
            }
            while (active.stream().anyMatch(task -> caller == null || !task.closing)) {
                settled.awaitUninterruptibly();
            }
        } finally {
            lock.unlock();
        }
    }

    private void interrupted(long order, Err interruption) {
        failures.addInterruption(order, interruption);
        stop(Stop.FAILED, null);
    }

    /** Interrupts every running task but the one that asked. A later call reaches that one too. */
    private void stop(Stop reason, @Nullable Task<?> asking) {
        stop = stop == null ? reason : stop;
        while (!waiting.isEmpty()) {
            drop(waiting.remove());
        }
        for (Task<?> task : List.copyOf(active)) {
            if (task.state == Task.State.ADMITTED) {
                active.remove(task);
                drop(task);
            } else if (task != asking && task.interrupt()) {
                noteCutShort();
            }
        }
        settled.signalAll();
    }

    private void drop(Task<?> task) {
        task.drop();
        task.turn.signal();
        noteCutShort();
    }

    private void noteCutShort() {
        if (stop != Stop.FAILED) {
            failures.addCancellation(stop == Stop.CLOSED ? "closed" : "cancelled");
        }
    }
}
