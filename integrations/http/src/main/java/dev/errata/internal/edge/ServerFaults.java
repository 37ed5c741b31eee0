package dev.errata.internal.edge;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Problem;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The policy for a 5xx, on every transport: the client gets an id, and the log gets the failure under that id. */
public final class ServerFaults {
    private final BiConsumer<String, Throwable> log;

    public ServerFaults(BiConsumer<String, Throwable> log) {
        this.log = log;
    }

    /** Returns a 5xx with its id, having logged it, and any other problem as it is. */
    public Problem record(Problem problem, @Nullable Err failure) {
        if (problem.status() < 500) {
            return problem;
        }
        String id = problem.instance() == null ? "urn:uuid:" + UUID.randomUUID() : problem.instance();
        Err logged = failure == null ? problem.toErr() : failure;
        // An id that the application chose could hold a line break.
        log(
                "Server fault " + id.replaceAll("\\p{Cntrl}", "?") + "\n" + Errors.report(logged),
                new Chain(logged).asException());
        return problem.withInstance(id);
    }

    /** Never throws, even if the log fails on an exception whose text or causes it cannot print. */
    public void log(String message, Throwable thrown) {
        if (!tryToLog(message, thrown)) {
            tryToLog(
                    message,
                    new IllegalStateException(
                            "the log could not print a " + thrown.getClass().getName()));
        }
    }

    private boolean tryToLog(String message, Throwable thrown) {
        try {
            log.accept(message, thrown);
            return true;
        } catch (RuntimeException | StackOverflowError unprintable) {
            return false;
        }
    }
}
