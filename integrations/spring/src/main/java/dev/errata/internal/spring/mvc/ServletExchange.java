package dev.errata.internal.spring.mvc;

import dev.errata.internal.edge.Answer;
import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Decision;
import dev.errata.internal.edge.Decision.DeclaredError;
import dev.errata.internal.edge.Decision.Refusal;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.Caller;
import io.micrometer.observation.Observation;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.support.RequestContextUtils;

/** One servlet request and its response, to which an answer can be written. */
record ServletExchange(Answers answers, HttpServletRequest request, HttpServletResponse response) {
    /** Spring offers the observation's context, but only the observation itself tells a tracer of an error. */
    private static final String OBSERVATION = ServerHttpObservationFilter.class.getName() + ".observation";

    Caller caller() {
        return new Caller(
                locale(),
                Collections.list(request.getHeaders(HttpHeaders.ACCEPT)),
                request.getQueryString(),
                request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE),
                response.isCommitted(),
                () -> ServletRequests.of(request, locale()));
    }

    /** Returns whether it answered. Once bytes are sent only the container can, by breaking the connection. */
    boolean answer(Chain failure) {
        return send(answers.onThrown(failure, caller(), null));
    }

    /** Returns whether it answered with the status that Spring, Security or the container has reached. */
    boolean refuse(int status, @Nullable String reason, @Nullable Throwable cause) {
        return send(
                cause == null
                        ? answers.onStatus(status, reason, caller())
                        : answers.onThrown(new Chain(cause), caller(), new Refusal(status, Map.of())));
    }

    boolean send(Optional<Decision> decision) {
        decision.ifPresent(ours -> write(answers.render(ours, caller())));
        return decision.isPresent();
    }

    void write(Answer answer) {
        request.setAttribute(Answers.ATTRIBUTE, answer);
        // A container that finds an exception here puts its own page in the place of the answer.
        request.removeAttribute(RequestDispatcher.ERROR_EXCEPTION);
        if (request.getAttribute(OBSERVATION) instanceof Observation observation) {
            answer.fault().ifPresent(observation::error);
        }

        Map<String, List<String>> alreadySet = headersKeptFor(answer);
        // The handler may have begun its own answer, and only a reset takes back its writer.
        response.reset();
        answer.headersOver(alreadySet).forEach(this::setHeader);
        response.setStatus(answer.status());
        try {
            response.getOutputStream().write(answer.body());
        } catch (IOException e) {
            Answers.LOG.debug("The client left before its problem was written", e);
        }
    }

    /** Jetty keeps its own error pages out of caches, and so must the problem that takes the place of one. */
    private Map<String, List<String>> headersKeptFor(Answer answer) {
        Map<String, List<String>> set = new HashMap<>();
        response.getHeaderNames().forEach(name -> set.put(name, List.copyOf(response.getHeaders(name))));
        if (answer.decision() instanceof DeclaredError
                || !String.valueOf(request.getServletContext().getServerInfo()).startsWith("jetty")) {
            return set;
        }
        set.keySet().removeIf(name -> name.matches("(?i)cache-control|expires|etag|last-modified"));
        set.put(HttpHeaders.CACHE_CONTROL, List.of("must-revalidate,no-cache,no-store"));
        return set;
    }

    /** The first value is set and not added, since Jetty's date and session cookie outlive a reset. */
    private void setHeader(String name, List<String> values) {
        for (int i = 0; i < values.size(); i++) {
            if (i == 0) {
                response.setHeader(name, values.get(i));
            } else {
                response.addHeader(name, values.get(i));
            }
        }
    }

    private Locale locale() {
        try {
            return RequestContextUtils.getLocale(request);
        } catch (RuntimeException badCookie) {
            return request.getLocale();
        }
    }
}
