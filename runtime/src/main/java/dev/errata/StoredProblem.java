package dev.errata;

import dev.errata.internal.wire.BodyWriter;
import dev.errata.internal.wire.SerialReader;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The serialised form of a {@link Problem}: its body and its delay. This class's name is part of that form. */
final class StoredProblem implements Serializable {
    private static final long serialVersionUID = 1L;

    /** It is not declared as a map, so that a damaged stream reaches our own check. */
    private final @Nullable Serializable body;

    private final @Nullable Duration retryAfter;

    StoredProblem(Problem problem) {
        retryAfter = problem.retryAfter().orElse(null);
        body = new LinkedHashMap<>(problem.toMap());
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        SerialReader.guard("problem", in::defaultReadObject);
    }

    private Object readResolve() throws InvalidObjectException {
        if (!(body instanceof Map<?, ?> members) || !(members.get("status") instanceof Integer)) {
            throw SerialReader.damaged("problem");
        }
        // Only extensions that were added in this way were written, and they must be written again.
        Problem problem = Problem.fromMap(members).withRetryAfter(retryAfter);
        for (Map.Entry<String, @Nullable Object> extension :
                problem.extensions().entrySet()) {
            if (BodyWriter.RESERVED.contains(extension.getKey())) {
                throw SerialReader.damaged("problem");
            }
            problem = problem.withExtension(extension.getKey(), extension.getValue());
        }
        return problem;
    }
}
