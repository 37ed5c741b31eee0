package dev.errata.internal.spring.answer;

import dev.errata.Err;
import dev.errata.http.ProblemResponse;
import dev.errata.internal.edge.KeptHeaders;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * A response, and the failure that it answers.
 *
 * @param failure null if there is only a problem
 */
public record Answer(ProblemResponse response, @Nullable Err failure) {
    /** The attribute in which a request keeps its answer, for its observation. */
    public static final String ATTRIBUTE = Answer.class.getName();

    /**
     * Returns all the headers to send. Those that filters set, for security and CORS, outlive the answer that was begun,
     * and Security's challenge is better than ours.
     */
    public Map<String, List<String>> headersOver(Map<String, List<String>> alreadySet) {
        Map<String, List<String>> kept = KeptHeaders.of(alreadySet, false);
        Map<String, List<String>> all = KeptHeaders.merge(kept, response.headers());
        all.computeIfPresent(HttpHeaders.WWW_AUTHENTICATE, kept::getOrDefault);
        return all;
    }

    /** Copies Spring's headers, which are a map only before Spring 7. */
    public static Map<String, List<String>> mapOf(HttpHeaders headers) {
        Map<String, List<String>> map = new LinkedHashMap<>();
        headers.forEach((name, values) -> map.put(name, new ArrayList<>(values)));
        return map;
    }
}
