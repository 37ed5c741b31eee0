package dev.errata.internal.spring.answer;

import dev.errata.Err;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.internal.edge.KeptHeaders;
import java.util.HashMap;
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

    /** Whether a value of this class could be, or directly hold, something that Errata writes. */
    public static boolean isOurs(Class<?> type) {
        return Result.class.isAssignableFrom(type) || Err.class.isAssignableFrom(type) || type == Problem.class;
    }

    /** Returns the value with each {@code Ok} replaced by what it holds, or the same object if there is none. */
    public static @Nullable Object unwrap(@Nullable Object value) {
        if (value instanceof Result.Ok<?> ok) {
            return unwrap(ok.value());
        }
        return value instanceof HttpEntity<?> entity && entity.getBody() instanceof Result.Ok<?> ok
                ? withBody(entity, unwrap(ok))
                : value;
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
     * @throws RuntimeException Spring Security's own exception, if the failure is that, for its filter to answer
     */
    public static Optional<Answer> answer(
            @Nullable Object value, int statusSoFar, Answers answers, Supplier<Caller> caller) {
        Object body = value instanceof HttpEntity<?> entity ? entity.getBody() : value;
        boolean chosen = Answers.isError(
                value instanceof ResponseEntity<?> entity
                        ? entity.getStatusCode().value()
                        : statusSoFar);
        if (body instanceof Problem problem) {
            return Optional.of(answers.toProblem(problem, headersOf(value, chosen)));
        }
        if (!((body instanceof Result<?> result ? result.err() : body) instanceof Err failure)
                || (chosen && !answers.settings().allProblems())) {
            return Optional.empty();
        }
        Optional<RuntimeException> denied = new Diagnosis(failure).forSecurity();
        if (denied.isPresent()) {
            throw denied.get();
        }
        return Optional.of(answers.toFailure(failure, caller.get(), headersOf(value, chosen)));
    }

    private static Map<String, List<String>> headersOf(@Nullable Object value, boolean meantForFailure) {
        Map<String, List<String>> headers =
                value instanceof HttpEntity<?> entity ? Answer.mapOf(entity.getHeaders()) : new HashMap<>();
        return KeptHeaders.of(headers, !meantForFailure);
    }
}
