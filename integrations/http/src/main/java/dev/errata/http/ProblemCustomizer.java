package dev.errata.http;

import dev.errata.Problem;
import java.util.List;
import java.util.Map;

/**
 * Changes each problem before it is written.
 *
 * <pre>{@code
 * ProblemCustomizer customizer = (problem, headers) -> problem.withExtension("traceId", currentTraceId());
 * }</pre>
 */
@FunctionalInterface
public interface ProblemCustomizer {
    /**
     * Returns the problem to write. One that throws or returns null is logged, and its changes are left out.
     *
     * @param headers those that go with the problem, which can be changed, and whose names ignore case
     */
    Problem customize(Problem problem, Map<String, List<String>> headers);
}
