package dev.errata.internal.spring.answer;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.spi.Declared;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.validation.BindException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.server.ServerWebInputException;

/** What a failure's chain says about who should answer it. Classes of optional libraries go by name. */
public final class Diagnosis {
    private static final String ACCESS_DENIED = "org.springframework.security.access.AccessDeniedException";
    private static final String UNAUTHENTICATED = "org.springframework.security.core.AuthenticationException";
    private static final String SECURITY_FAULT =
            "org.springframework.security.authentication.AuthenticationServiceException";
    private static final Set<String> SECURITY = Set.of(ACCESS_DENIED, UNAUTHENTICATED);
    private static final Set<String> CLIENT_LEFT = Set.of(
            "org.springframework.web.context.request.async.AsyncRequestNotUsableException",
            "org.apache.catalina.connector.ClientAbortException");
    private static final Set<String> FROM_OUR_CLIENT = Set.of(
            "org.springframework.web.client.RestClientResponseException",
            "org.springframework.web.reactive.function.client.WebClientResponseException");

    /** A status that Spring or the application chose with an exception. */
    record Refusal(int status, Map<String, List<String>> headers) {}

    private final Err failure;
    private final List<Throwable> exceptions;

    /** The exceptions from the one that was thrown down to the first carrier. A returned value has none. */
    private final List<Throwable> outer = new ArrayList<>();

    public Diagnosis(Err failure) {
        this.failure = failure;
        this.exceptions = Errors.findAll(failure, Throwable.class);
        if (!exceptions.isEmpty() && Errors.from(exceptions.get(0)).equals(failure)) {
            for (Throwable exception : exceptions) {
                outer.add(exception);
                if (exception instanceof ErrException) {
                    break;
                }
            }
        }
    }

    public static Diagnosis of(Throwable thrown) {
        return new Diagnosis(Errors.from(thrown));
    }

    public Err failure() {
        return failure;
    }

    public List<Throwable> outer() {
        return outer;
    }

    /** Whether it has a lead error, and nothing above that chose a status on purpose. */
    public boolean isLed() {
        return Errors.lead(failure).isPresent()
                && outer.stream().noneMatch(thrown -> isAny(thrown, SECURITY) || isDeliberate(thrown));
    }

    /** Whether its lead is one of the application's own errors, and not a supplier's. */
    public boolean isDeclared() {
        return isLed()
                && Errors.lead(failure).filter(Declared.class::isInstance).isPresent();
    }

    /** Whether it is Errata's to answer even without {@code errata.problems.all}. */
    public boolean isCarried() {
        return exceptions.stream().anyMatch(ErrException.class::isInstance)
                && outer.stream()
                        .noneMatch(thrown ->
                                isAny(thrown, SECURITY) || isAny(thrown, FROM_OUR_CLIENT) || isDeliberate(thrown))
                && !isSpringsOwn();
    }

    /** Whether what was thrown is one of the exceptions that Spring answers itself. */
    boolean isSpringsOwn() {
        Throwable thrown = outer.isEmpty() ? null : outer.get(0);
        return thrown instanceof ErrorResponse
                || thrown instanceof TypeMismatchException
                || thrown instanceof HttpMessageConversionException
                || thrown instanceof BindException;
    }

    /** Returns the exception that Spring Security should answer, if no lead overrules it. */
    public Optional<RuntimeException> forSecurity() {
        return isLed() || isJoin() ? Optional.empty() : securityException();
    }

    public Optional<RuntimeException> securityException() {
        return exceptions.stream()
                .filter(thrown -> isAny(thrown, SECURITY))
                .map(RuntimeException.class::cast)
                .findFirst();
    }

    /** Spring also counts any {@code EOFException} as this, though it may be from a file or a database. */
    boolean isClientGone() {
        return !isLed() && exceptions.stream().anyMatch(thrown -> isAny(thrown, CLIENT_LEFT));
    }

    /** Returns the exception under those that only pass it on, unless the failure has a lead or several members. */
    Optional<Throwable> original() {
        return Errors.lead(failure).isPresent() || isJoin()
                ? Optional.empty()
                : exceptions.stream().filter(thrown -> !onlyPassesOn(thrown)).findFirst();
    }

    Optional<Refusal> refusal() {
        if (isLed() || isJoin()) {
            return Optional.empty();
        }
        return original()
                .filter(ErrorResponse.class::isInstance)
                .or(() -> exceptions.stream()
                        .filter(thrown -> isDeliberate(thrown) || isAny(thrown, SECURITY))
                        .findFirst())
                .map(Diagnosis::refusalOf);
    }

    private boolean isJoin() {
        return Errors.stream(failure).anyMatch(link -> Errors.split(link).size() > 1);
    }

    private static Refusal refusalOf(Throwable thrown) {
        if (thrown instanceof ErrorResponse response) {
            return new Refusal(response.getStatusCode().value(), Answer.mapOf(response.getHeaders()));
        }
        ResponseStatus stated = statusOn(thrown);
        if (stated != null) {
            return new Refusal(stated.code().value(), Map.of());
        }
        if (isAny(thrown, Set.of(SECURITY_FAULT))) {
            return new Refusal(500, Map.of());
        }
        return new Refusal(isAny(thrown, Set.of(ACCESS_DENIED)) ? 403 : 401, Map.of());
    }

    private static boolean isDeliberate(Throwable thrown) {
        return (thrown instanceof ErrorResponseException && !(thrown instanceof ServerWebInputException))
                || statusOn(thrown) != null;
    }

    private static @Nullable ResponseStatus statusOn(Throwable thrown) {
        return AnnotatedElementUtils.findMergedAnnotation(thrown.getClass(), ResponseStatus.class);
    }

    private static boolean onlyPassesOn(Throwable thrown) {
        return thrown instanceof ErrException
                || thrown instanceof CompletionException
                || thrown instanceof ExecutionException
                || thrown instanceof UndeclaredThrowableException
                || thrown.getClass().getName().equals("jakarta.servlet.ServletException");
    }

    private static boolean isAny(Throwable thrown, Set<String> classNames) {
        for (Class<?> type = thrown.getClass(); type != null; type = type.getSuperclass()) {
            if (classNames.contains(type.getName())) {
                return true;
            }
        }
        return false;
    }
}
