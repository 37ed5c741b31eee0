package dev.errata.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errata.Problem;
import dev.errata.internal.http.Json;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The status, headers and body that answer a failure. {@link ProblemResponder} makes one. */
public final class ProblemResponse {
    private final Problem problem;
    private final Map<String, List<String>> headers;

    ProblemResponse(Problem problem, Map<String, List<String>> headers) {
        this.problem = problem;
        this.headers = Collections.unmodifiableMap(headers);
    }

    /** Returns the problem that the body holds. */
    public Problem problem() {
        return problem;
    }

    /** Returns the status, from 400 to 599. */
    public int status() {
        return problem.status();
    }

    /** Returns the headers, {@code Content-Type} among them. Their names ignore case. */
    public Map<String, List<String>> headers() {
        return headers;
    }

    /** Returns the body, as JSON in UTF-8. */
    public byte[] body() {
        return Json.write(problem.toMap()).getBytes(UTF_8);
    }
}
