package dev.errata;

import dev.errata.internal.link.Thrown;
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
        try {
            T value = block.run(runner);
            return runner.exits.isEmpty() ? Result.ok(value) : runner.failed(null);
        } catch (Exception e) {
            return runner.failed(e);
        } catch (Error e) {
            if (runner.causedByOwnExit(e)) {
                return runner.failed(e);
            }
            // This is a real Error, or the exit of a block around this one. Either way it takes our failure along.
            Err failure = Errors.join(runner.failures());
            if (failure != null) {
                e.addSuppressed(failure.toException());
            }
            throw e;
        } finally {
            runner.thread = null;
        }
    }

    /** Returns an exception as a failure, having set the interrupt flag again if catching it cleared that. */
    static Err caught(Throwable exception) {
        if (exception instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        return Errors.from(exception);
    }

    private <T extends @Nullable Object> Result<T> failed(@Nullable Throwable thrown) {
        if (thrown instanceof Exit exit && exits.size() == 1 && exit.getSuppressed().length == 0) {
            return Result.failure(exit.failure); // The usual way out, on which nothing else has failed.
        }
        List<Err> failures = failures();
        if (thrown != null && !causedByOwnExit(thrown)) {
            failures.add(caught(thrown));
        } else if (thrown != null && !(thrown instanceof Exit)) {
            addCloseFailures(thrown, failures);
        }
        return Result.failure(Objects.requireNonNull(Errors.join(failures)));
    }

    private List<Err> failures() {
        List<Err> failures = new ArrayList<>(1);
        for (Exit exit : exits) {
            failures.add(exit.failure);
            addCloseFailures(exit, failures);
        }
        return failures;
    }

    /** An exit among them is left out, since its own block has recorded it. */
    private static void addCloseFailures(Throwable leaving, List<Err> failures) {
        for (Throwable suppressed : leaving.getSuppressed()) {
            if (!(suppressed instanceof Exit)) {
                failures.add(caught(suppressed));
            }
        }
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
            Thrown.rethrowIfDeclared(err);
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
