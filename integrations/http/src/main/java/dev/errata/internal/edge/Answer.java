package dev.errata.internal.edge;

import dev.errata.Err;
import dev.errata.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The status, headers and body that an adapter sends.
 *
 * @param content gives a new copy of the body
 */
public record Answer(Problem problem, Map<String, List<String>> headers, Supplier<byte[]> content, Decision decision) {
    public int status() {
        return problem.status();
    }

    public @Nullable Err failure() {
        return decision.failure();
    }

    /** Returns the exception of a 5xx, which metrics and traces would have seen had we not answered it. */
    public Optional<Throwable> fault() {
        return Optional.ofNullable(status() >= 500 ? failure() : null).map(failure -> new Chain(failure).asException());
    }

    public byte[] body() {
        return content.get();
    }

    /**
     * Returns all the headers to send. Those that filters set, for security and CORS, outlive the answer that was begun,
     * and a challenge among them is better than ours. A refusal keeps what it would keep without Errata.
     */
    public Map<String, List<String>> headersOver(Map<String, List<String>> alreadySet) {
        boolean replacesSuccess = status() >= 500 || decision instanceof Decision.DeclaredError;
        Map<String, List<String>> kept = KeptHeaders.of(alreadySet, replacesSuccess);
        Map<String, List<String>> all = KeptHeaders.merge(kept, headers);
        all.computeIfPresent("WWW-Authenticate", kept::getOrDefault);
        return all;
    }
}
