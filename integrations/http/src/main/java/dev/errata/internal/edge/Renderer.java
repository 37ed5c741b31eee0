package dev.errata.internal.edge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.http.ErrorRequest;
import dev.errata.http.ProblemCustomizer;
import dev.errata.internal.edge.Decision.ClientGone;
import dev.errata.internal.edge.Decision.Fault;
import dev.errata.internal.edge.Decision.Refusal;
import dev.errata.internal.http.Json;
import dev.errata.internal.http.RetryAfterHeader;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes the HTTP answer for a decision. A 5xx is logged here, so render only what will be sent.
 *
 * @param challenge the {@code WWW-Authenticate} of a 401, or empty for none
 * @param format the application's own body, or null to send problems
 */
public record Renderer(
        List<ProblemCustomizer> customizers,
        String challenge,
        @Nullable Translator translator,
        ServerFaults faults,
        @Nullable BodyFormat<?> format) {
    /**
     * Returns the answer. A refusal must be {@linkplain Refusal#isError an error}.
     *
     * @param given headers that the application gave the failure. They take the place of ours.
     */
    public Answer render(Decision decision, ErrorRequest request, Map<String, List<String>> given) {
        if (decision instanceof Refusal refusal) {
            WrittenMembers written = new WrittenMembers(refusal.status(), refusal.members());
            Map<String, List<String>> headers = KeptHeaders.merge(refusal.headers(), given);
            return finish(written.problem(), decision, request, headers, written::restoredIn);
        }
        if (decision instanceof ClientGone) {
            // Most likely nobody reads it. But a client that only stopped sending does, and so do the metrics.
            return finish(Problem.ofStatus(Kind.CANCELLED.httpStatus()), decision, request, given);
        }
        Err failure = requireNonNull(decision.failure());
        if (decision instanceof Fault) {
            Problem problem = Problem.of(failure);
            return finish(
                    problem.code() == null ? problem : Problem.of(Errors.opaque(failure)), decision, request, given);
        }
        Problem problem = problemOf(failure, request.locale());
        Map<String, List<String>> language = Optional.ofNullable(translator)
                .flatMap(texts -> texts.languageOf(problem, failure, request.locale()))
                .map(tag -> Map.of("Content-Language", List.of(tag)))
                .orElse(Map.of());
        return finish(problem, decision, request, KeptHeaders.merge(language, given));
    }

    /** Returns the answer for a problem that the application made. The failure, if any, is logged with a 5xx. */
    public Answer render(
            Problem problem, @Nullable Err failure, ErrorRequest request, Map<String, List<String>> given) {
        return finish(problem, new Refusal(problem.status(), given, Map.of(), failure), request, given);
    }

    /** Returns what a client may see of a failure, in its language. */
    public Problem problemOf(Err failure, Locale locale) {
        return translator == null ? Problem.of(failure) : translator.problemOf(failure, locale);
    }

    private Answer finish(Problem problem, Decision decision, ErrorRequest request, Map<String, List<String>> given) {
        return finish(problem, decision, request, given, UnaryOperator.identity());
    }

    private Answer finish(
            Problem problem,
            Decision decision,
            ErrorRequest request,
            Map<String, List<String>> given,
            UnaryOperator<Map<String, @Nullable Object>> restore) {
        Problem answer = faults.record(problem, decision.failure());
        Map<String, List<String>> all = KeptHeaders.merge(headersOf(answer), Headers.copyOf(given));
        for (ProblemCustomizer customizer : customizers) {
            try {
                Map<String, List<String>> changed = Headers.copyOf(all);
                Problem customized = requireNonNull(customizer.customize(answer, changed), "it returned null");
                all = Headers.copyOf(changed);
                answer = customized;
            } catch (RuntimeException | LinkageError | AssertionError broken) {
                faults.log("A ProblemCustomizer failed, and was passed over", broken);
            }
        }
        // A customizer may have given the problem another status or a delay.
        headersOf(answer).forEach(all::putIfAbsent);
        if (format != null) {
            Optional<byte[]> body = format.write(answer, request, faults);
            if (body.isPresent()) {
                all.put("Content-Type", List.of(format.format().mediaType()));
                return new Answer(answer, all, body.get()::clone, decision);
            }
        }
        Map<String, @Nullable Object> members = restore.apply(answer.toMap());
        return new Answer(answer, all, () -> Json.write(members).getBytes(UTF_8), decision);
    }

    private Map<String, List<String>> headersOf(Problem problem) {
        Map<String, List<String>> headers = new HashMap<>();
        headers.put("Content-Type", List.of("application/problem+json"));
        problem.retryAfter()
                .ifPresent(delay -> headers.put(RetryAfterHeader.NAME, List.of(RetryAfterHeader.write(delay))));
        if (problem.status() == 401 && !challenge.isEmpty()) {
            headers.put("WWW-Authenticate", List.of(challenge));
        }
        if (translator != null && problem.code() != null) {
            headers.put("Vary", List.of("Accept-Language"));
        }
        return headers;
    }
}
