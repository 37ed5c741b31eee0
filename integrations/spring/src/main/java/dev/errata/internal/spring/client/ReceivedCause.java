package dev.errata.internal.spring.client;

import dev.errata.Err;
import dev.errata.http.ErrorFormat;
import dev.errata.http.ProblemReader;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.client.RestClientResponseException;

/** Reads the received error in one of Spring's exceptions for an error response. */
public record ReceivedCause(Supplier<Optional<ErrorFormat<?>>> format) {
    Err of(RestClientResponseException exception) {
        return of(exception.getStatusCode(), exception.getResponseHeaders(), exception.getResponseBodyAsByteArray());
    }

    Err of(HttpStatusCode status, @Nullable HttpHeaders headers, byte[] body) {
        return ProblemReader.read(
                        status.value(), name -> headers == null ? null : headers.getFirst(name), body, knownFormat())
                .toErr();
    }

    /** A call that fails while beans are being made may be too early for the format, and must still give its own error. */
    private @Nullable ErrorFormat<?> knownFormat() {
        try {
            return format.get().orElse(null);
        } catch (BeansException notYet) {
            return null;
        }
    }

    RestClientResponseException attachTo(RestClientResponseException exception) {
        return attach(exception, exception.getStatusCode(), () -> of(exception));
    }

    /** Makes the received error the exception's cause, unless it has one. */
    static <T extends Throwable> T attach(T exception, HttpStatusCode status, Supplier<Err> received) {
        if (exception.getCause() == null && status.isError()) {
            try {
                exception.initCause(received.get().toException());
            } catch (IllegalStateException ignored) {
                // The application made this exception, with null for its cause.
            }
        }
        return exception;
    }
}
