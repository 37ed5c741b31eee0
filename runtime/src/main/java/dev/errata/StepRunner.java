package dev.errata;

import dev.errata.internal.link.ExceptionLink;
import dev.errata.internal.link.Join;
import dev.errata.internal.search.FirstMatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs one block of {@link Result#run}. Only the thread that runs the block ever changes it. */
final class StepRunner implements Result.Steps {
    /** Unwinds a block. It is an {@code Error} so that {@code catch (Exception e)} lets it pass. */
    private static final class Exit extends Error {
        private static final long serialVersionUID = 1L;

        private final transient StepRunner runner;
        private final transient Err failure;

        Exit(StepRunner runner, Err failure) {
            super("a step failed, and Result.run is leaving its block", null, true, false);
            this.runner = runner;
            this.failure = failure;
        }
    }

    /** The thread that is in the block, or null once the block has ended. */
    private @Nullable Thread thread = Thread.currentThread();

    /** Every exit is kept, so that catching one changes nothing. A second comes from a {@code finally} or a catch. */
    private final List<Exit> exits = new ArrayList<>(1);

    private StepRunner() {}

    static <T extends @Nullable Object> Result<T> run(Result.Block<? extends T> block) {
        Objects.requireNonNull(block, "there is no block to run");
        StepRunner runner = new StepRunner();
        Throwable thrown = null;
        try {
            T value = block.run(runner);
            if (runner.exits.isEmpty()) {
                return Result.ok(value);
            }
        } catch (Exception | Error e) {
            thrown = e;
        } finally {
            runner.thread = null;
        }
        return Result.failure(runner.failureAfter(thrown));
    }

    /** Returns an exception as a failure, having set the interrupt flag again if catching it cleared that. */
    static Err caught(Throwable exception) {
        if (exception instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        return Errors.from(exception);
    }

    /**
     * Returns the first failure, joined with whatever else failed on the way out.
     *
     * @throws Error if one was thrown or suppressed. It may be the exit of a block around this one.
     */
    private Err failureAfter(@Nullable Throwable thrown) {
        if (thrown instanceof Exit exit
                && exit.runner == this
                && exits.size() == 1
                && exit.getSuppressed().length == 0) {
            return exit.failure; // The usual way out, on which nothing else has failed.
        }
        boolean ours = thrown != null && causedByOwnExit(thrown);
        Error fatal = !ours && thrown instanceof Error error ? error : null;
        List<Throwable> leaving = new ArrayList<>(exits);
        if (ours && !(thrown instanceof Exit)) {
            leaving.add(thrown);
        }
        List<Err> failures = new ArrayList<>();
        for (Throwable way : leaving) {
            if (way instanceof Exit exit) {
                failures.add(exit.failure);
            }
            for (Throwable suppressed : way.getSuppressed()) {
                if (suppressed instanceof Exit) {
                    continue; // Its own block has recorded it.
                }
                if (suppressed instanceof Error error && (fatal == null || fatal instanceof Exit)) {
                    fatal = error;
                } else {
                    failures.add(caught(suppressed));
                }
            }
        }
        if (!ours && thrown instanceof Exception) {
            failures.add(caught(thrown));
        }
        if (fatal == null) {
            return firstLeading(failures);
        }
        if (!failures.isEmpty()) {
            fatal.addSuppressed(firstLeading(failures).toException());
        }
        throw fatal;
    }

    private static Err firstLeading(List<Err> failures) {
        return failures.size() == 1 ? failures.get(0) : new Join(failures, failures.subList(0, 1));
    }

    /** Whether this is our exit, or only code such as a future's that caught it and threw it on inside another. */
    private boolean causedByOwnExit(Throwable thrown) {
        Exit exit = thrown instanceof Exit direct ? direct : FirstMatch.instanceOf(thrown, Exit.class);
        return exit != null && exit.runner == this;
    }

    @Override
    public <T extends @Nullable Object> T get(Result<? extends T> result) {
        check(Objects.requireNonNull(result, "the step gave null, not a Result").err());
        return result.orElseThrow();
    }

    @Override
    public void check(@Nullable Err err) {
        if (err == null) {
            return;
        }
        if (thread != Thread.currentThread()) {
            ExceptionLink.rethrowIfDeclared(err);
            throw err.toException();
        }
        Exit exit = new Exit(this, err);
        exits.add(exit);
        throw exit;
    }

    @Override
    public void check(@Nullable Err err, String context) {
        check(err == null ? null : err.wrap(context));
    }

    @Override
    public void checkAll(Result<?>... results) {
        check(Result.partition(Arrays.asList(results)).err());
    }
}
