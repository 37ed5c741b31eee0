package dev.errata.spring;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.http.ErrorRequest;
import dev.errata.internal.edge.Answer;
import dev.errata.internal.edge.Chain;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.Caller;
import dev.errata.internal.spring.mvc.ServletRequests;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.HttpRequest;
import org.springframework.http.ResponseEntity;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * The bean that gives an application's own handlers the response to any failure. Mappers, customizers and translations
 * apply, and a 5xx is logged.
 *
 * <pre>{@code
 * @ExceptionHandler
 * ResponseEntity<byte[]> failed(Exception e, Locale locale) {
 *     alerts.raise(e);
 *     return problems.of(e, locale);
 * }
 * }</pre>
 */
public final class ProblemEntities {
    private final Answers answers;

    ProblemEntities(Answers answers) {
        this.answers = answers;
    }

    /**
     * Returns the response, whose body is already written. An {@code ErrorFormat} sees this thread's servlet request. WebFlux
     * has none, so there give the request to {@link #of(Err, HttpRequest, Locale)}.
     */
    public ResponseEntity<byte[]> of(Err failure, Locale locale) {
        RequestAttributes current = RequestContextHolder.getRequestAttributes();
        return answer(failure, current == null ? ErrorRequest.of(locale) : ServletRequests.of(current, locale));
    }

    /** As {@link #of(Err, Locale)}. */
    public ResponseEntity<byte[]> of(Throwable failure, Locale locale) {
        return of(Errors.from(failure), locale);
    }

    /** As {@link #of(Err, Locale)}, with the request that an {@code ErrorFormat} sees. */
    public ResponseEntity<byte[]> of(Err failure, HttpRequest request, Locale locale) {
        return answer(failure, Caller.requestOf(request, locale));
    }

    /** As {@link #of(Err, HttpRequest, Locale)}. */
    public ResponseEntity<byte[]> of(Throwable failure, HttpRequest request, Locale locale) {
        return of(Errors.from(failure), request, locale);
    }

    private ResponseEntity<byte[]> answer(Err failure, ErrorRequest request) {
        Caller caller = new Caller(request.locale(), List.of(), null, null, false, () -> request);
        Answer response = answers.toValue(new Chain(failure), caller, Map.of());
        return ResponseEntity.status(response.status())
                .headers(headers -> response.headers().forEach(headers::addAll))
                .body(response.body());
    }
}
