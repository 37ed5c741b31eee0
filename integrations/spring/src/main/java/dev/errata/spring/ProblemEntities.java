package dev.errata.spring;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.internal.edge.Answer;
import dev.errata.internal.edge.Chain;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.Caller;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.ResponseEntity;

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

    /** Returns the response, whose body is already JSON so that the application's settings cannot change it. */
    public ResponseEntity<byte[]> of(Err failure, Locale locale) {
        Answer response =
                answers.toValue(new Chain(failure), new Caller(locale, List.of(), null, null, false), Map.of());
        return ResponseEntity.status(response.status())
                .headers(headers -> response.headers().forEach(headers::addAll))
                .body(response.body());
    }

    /** As {@link #of(Err, Locale)}. */
    public ResponseEntity<byte[]> of(Throwable failure, Locale locale) {
        return of(Errors.from(failure), locale);
    }
}
