package dev.errata.internal.group;

import dev.errata.Err;
import dev.errata.Errors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** What has gone wrong in a group. Its scheduler's lock guards it. */
final class Failures {
    private final boolean onlyFirst;
    private final Map<Long, Err> bySubmission = new TreeMap<>();
    private boolean interruptionRecorded;
    private boolean cancellationRecorded;
    private @Nullable Err cancellation;

    /** The first {@code Error} that a task threw, which {@code await} throws again. */
    private @Nullable Error fatal;

    private final List<Error> laterFatal = new ArrayList<>();
    private final Set<Error> fatalSeen = Collections.newSetFromMap(new IdentityHashMap<>());

    Failures(boolean onlyFirst) {
        this.onlyFirst = onlyFirst;
    }

    void add(long order, Err failure) {
        if (!onlyFirst || bySubmission.isEmpty()) {
            bySubmission.put(order, failure);
        }
    }

    /** A thread whose flag stays set is interrupted at every later call, and once says it all. */
    void addInterruption(long order, Err interruption) {
        if (!interruptionRecorded) {
            interruptionRecorded = true;
            bySubmission.put(order, interruption);
        }
    }

    void addCancellation(String how) {
        if (!cancellationRecorded) {
            cancellationRecorded = true;
            cancellation = Errors.from(new CancellationException("the group was " + how + " before its tasks ended"));
        }
    }

    void addFatal(Error error) {
        if (!fatalSeen.add(error)) {
            return;
        }
        if (fatal == null) {
            fatal = error;
        } else {
            laterFatal.add(error);
        }
    }

    /** Returns everything so far and then one more error, or throws the fatal one with all of that attached. */
    @Nullable
    Err outcome(@Nullable Err last) {
        Err outcome = Errors.join(Errors.join(bySubmission.values()), cancellation, last);
        if (fatal == null) {
            return outcome;
        }
        List<Throwable> others = new ArrayList<>(laterFatal);
        if (outcome != null) {
            others.add(outcome.toException());
        }
        for (Throwable other : others) {
            fatal = withSuppressed(fatal, other);
        }
        // They stay on the error, so the next call must not attach them again.
        laterFatal.clear();
        bySubmission.clear();
        cancellation = null;
        throw fatal;
    }

    /** The errors that the JVM makes for itself ignore {@code addSuppressed}, so a new one of the class stands in. */
    private static Error withSuppressed(Error error, Throwable other) {
        error.addSuppressed(other);
        if (error.getSuppressed().length > 0) {
            return error;
        }
        String message = error.getMessage();
        Error copy = error instanceof StackOverflowError
                ? new StackOverflowError(message)
                : error instanceof OutOfMemoryError ? new OutOfMemoryError(message) : new Error(message);
        copy.initCause(error);
        copy.addSuppressed(other);
        return copy;
    }
}
