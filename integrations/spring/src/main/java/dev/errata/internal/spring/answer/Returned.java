package dev.errata.internal.spring.answer;

import dev.errata.Err;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.internal.edge.Answer;
import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.KeptHeaders;
import dev.errata.internal.edge.Outcomes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseEntity;

/** What a controller or a handler returned, which may be a failure or hold one in an entity. */
public final class Returned {
    private Returned() {}

    /** Returns the value with each {@code Ok} replaced by what it holds, or the same object if there is none. */
    public static @Nullable Object unwrap(@Nullable Object value) {
        Object inner = Outcomes.unwrap(value);
        return inner instanceof HttpEntity<?> entity && entity.getBody() instanceof Result.Ok<?> ok
                ? withBody(entity, unwrap(ok))
                : inner;
    }

    /** Returns the type without {@code Result}, and without the other containers that the test picks. */
    public static ResolvableType unwrapType(ResolvableType type, Predicate<Class<?>> alsoRemoved) {
        Class<?> raw = type.toClass();
        if (Result.class.isAssignableFrom(raw) || alsoRemoved.test(raw)) {
            return unwrapType(type.getGeneric(0), alsoRemoved);
        }
        if (raw == HttpEntity.class || raw == ResponseEntity.class) {
            return ResolvableType.forClassWithGenerics(raw, unwrapType(type.getGeneric(0), alsoRemoved));
        }
        return raw == Object.class ? ResolvableType.forClass(Object.class) : type;
    }

    public static HttpEntity<?> withBody(HttpEntity<?> entity, @Nullable Object body) {
        if (body instanceof HttpEntity<?> inner) {
            return inner;
        }
        HttpStatusCode status = entity instanceof ResponseEntity<?> response ? response.getStatusCode() : HttpStatus.OK;
        return ResponseEntity.status(status).headers(entity.getHeaders()).body(body);
    }

    /**
     * Returns the answer to a value that is a failure or a problem, or none if Spring should write the value.
     *
     * @param statusSoFar what {@code @ResponseStatus} or the handler has set
     * @throws RuntimeException Spring Security's own exception, if the failure is that, for its filter to answer; or the
     *     failure's carrier if it is too late to answer, so that the connection breaks
     */
    public static Optional<Answer> answer(
            @Nullable Object value, int statusSoFar, Answers answers, Supplier<Caller> callers) {
        Object body = value instanceof HttpEntity<?> entity ? entity.getBody() : value;
        Err failure = body instanceof Problem problem ? problem.toErr() : Outcomes.failureIn(body);
        if (failure == null) {
            return Optional.empty();
        }
        boolean chosen = Outcomes.isError(
                value instanceof ResponseEntity<?> entity
                        ? entity.getStatusCode().value()
                        : statusSoFar);
        if (chosen && !answers.settings().allProblems() && !(body instanceof Problem)) {
            return Optional.empty();
        }
        Caller caller = callers.get();
        if (caller.committed()) {
            throw failure.toException();
        }
        Map<String, List<String>> headers = value instanceof HttpEntity<?> entity
                ? KeptHeaders.of(StatedStatus.mapOf(entity.getHeaders()), !chosen)
                : Map.of();
        if (body instanceof Problem problem) {
            return Optional.of(answers.toProblem(problem, caller, headers));
        }
        Chain chain = new Chain(failure);
        Answers.forSecurity(chain).ifPresent(denied -> {
            throw denied;
        });
        return Optional.of(answers.toValue(chain, caller, headers));
    }
}
