package dev.errata.internal.spring.answer;

import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Decision.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.web.ErrorResponse;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.server.ServerWebInputException;

/**
 * Reads the status that an exception states. It counts where Spring is not there to be asked: for a returned failure,
 * an exception from a filter, and {@code ProblemEntities}. Security is optional, so its classes go by name.
 */
public final class StatedStatus {
    private static final Map<String, Integer> SECURITY = Map.of(
            "org.springframework.security.access.AccessDeniedException", 403,
            "org.springframework.security.core.AuthenticationException", 401,
            "org.springframework.security.authentication.AuthenticationServiceException", 500);

    /** Each request asks several times, and a search for an annotation takes microseconds. */
    private static final ClassValue<Boolean> DELIBERATE = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return (ErrorResponseException.class.isAssignableFrom(type)
                            && !ServerWebInputException.class.isAssignableFrom(type))
                    || securityStatus(type) != 0
                    || AnnotatedElementUtils.findMergedAnnotation(type, ResponseStatus.class) != null;
        }
    };

    private StatedStatus() {}

    /** Returns the exception that speaks for the failure. Spring's own count only when nothing is around them. */
    static Optional<Throwable> sourceIn(Chain failure) {
        return failure.original()
                .filter(ErrorResponse.class::isInstance)
                .or(() -> failure.exceptions().stream()
                        .filter(StatedStatus::isDeliberate)
                        .findFirst());
    }

    static Refusal of(Throwable source) {
        if (source instanceof ErrorResponse response) {
            return new Refusal(response.getStatusCode().value(), mapOf(response.getHeaders()));
        }
        ResponseStatus annotation = annotationOn(source);
        return new Refusal(
                annotation != null ? annotation.code().value() : securityStatus(source.getClass()), Map.of());
    }

    /** Whether the exception is one that applications throw to choose a status. */
    static boolean isDeliberate(Throwable thrown) {
        return DELIBERATE.get(thrown.getClass());
    }

    /** Whether Security's filter would answer the exception. */
    public static boolean isSecuritys(Throwable thrown) {
        return securityStatus(thrown.getClass()) != 0;
    }

    static @Nullable ResponseStatus annotationOn(Throwable thrown) {
        return AnnotatedElementUtils.findMergedAnnotation(thrown.getClass(), ResponseStatus.class);
    }

    /** Copies Spring's headers, which are a map only before Spring 7. */
    public static Map<String, List<String>> mapOf(HttpHeaders headers) {
        Map<String, List<String>> map = new LinkedHashMap<>();
        headers.forEach((name, values) -> map.put(name, new ArrayList<>(values)));
        return map;
    }

    private static int securityStatus(Class<?> thrown) {
        for (Class<?> type = thrown; type != null; type = type.getSuperclass()) {
            Integer status = SECURITY.get(type.getName());
            if (status != null) {
                return status;
            }
        }
        return 0;
    }
}
