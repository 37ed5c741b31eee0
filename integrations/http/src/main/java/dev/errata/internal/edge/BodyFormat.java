package dev.errata.internal.edge;

import static java.util.Objects.requireNonNull;

import dev.errata.Problem;
import dev.errata.http.ErrorFormat;
import dev.errata.http.ErrorRequest;
import java.util.Optional;

/** An application's format, with the means to write its bodies. */
public record BodyFormat<T>(ErrorFormat<T> format, ErrorFormat.Writer<? super T> writer) {
    /** Returns the bytes for a problem. If the format or the writer fails, it logs why and returns none. */
    public Optional<byte[]> write(Problem problem, ErrorRequest request, ServerFaults faults) {
        try {
            return Optional.of(
                    requireNonNull(writer.write(format.bodyOf(problem, request)), "the writer returned null"));
        } catch (Exception | LinkageError | AssertionError | StackOverflowError broken) {
            faults.log(
                    "The ErrorFormat of " + format.type().getName() + " failed on a " + problem.status()
                            + ", and was passed over",
                    broken);
            return Optional.empty();
        }
    }
}
