package dev.errata.http;

import dev.errata.Problem;
import dev.errata.internal.edge.Answer;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The status, headers and body that answer a failure. {@link ProblemResponder} makes one. */
public final class ProblemResponse {
    private final Answer answer;

    ProblemResponse(Answer answer) {
        this.answer = answer;
    }

    /** Returns the problem that the body holds, or that a format made it from. */
    public Problem problem() {
        return answer.problem();
    }

    /** Returns the status, from 400 to 599. */
    public int status() {
        return answer.status();
    }

    /** Returns the headers, {@code Content-Type} among them. Their names ignore case. */
    public Map<String, List<String>> headers() {
        return Collections.unmodifiableMap(answer.headers());
    }

    /** Returns the body, which is JSON in UTF-8 unless a format wrote something else. */
    public byte[] body() {
        return answer.body();
    }
}
