package dev.errata.internal.spring.mvc;

import dev.errata.Errors;
import dev.errata.internal.spring.answer.Answer;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.Caller;
import dev.errata.internal.spring.answer.Diagnosis;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Reads a servlet request's {@link Caller}, and writes an {@link Answer} to its response. */
final class ServletAnswers {
    private ServletAnswers() {}

    static Caller callerOf(HttpServletRequest request) {
        return new Caller(
                localeOf(request),
                Collections.list(request.getHeaders(HttpHeaders.ACCEPT)),
                request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE));
    }

    private static Locale localeOf(HttpServletRequest request) {
        try {
            return RequestContextUtils.getLocale(request);
        } catch (RuntimeException badCookie) {
            return request.getLocale();
        }
    }

    static void write(Answer answer, HttpServletRequest request, HttpServletResponse response) {
        request.setAttribute(Answer.ATTRIBUTE, answer);
        observe(answer, request);
        Map<String, List<String>> alreadySet = new HashMap<>();
        response.getHeaderNames().forEach(name -> alreadySet.put(name, List.copyOf(response.getHeaders(name))));
        // The handler may have begun its own answer, and only a reset takes back its writer.
        response.reset();
        answer.headersOver(alreadySet)
                .forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
        response.setStatus(answer.response().status());
        try {
            response.getOutputStream().write(answer.response().body());
        } catch (IOException e) {
            Answers.LOG.debug("The client left before its problem was written", e);
        }
    }

    /** An exception that we answer would otherwise have reached the observation's filter, and been its error. */
    private static void observe(Answer answer, HttpServletRequest request) {
        if (answer.response().status() >= 500) {
            Errors.as(answer.failure(), Throwable.class)
                    .filter(thrown -> !Diagnosis.of(thrown).isCarried()
                            && Errors.from(thrown).equals(answer.failure()))
                    .ifPresent(thrown -> ServerHttpObservationFilter.findObservationContext(request)
                            .ifPresent(context -> context.setError(thrown)));
        }
    }
}
