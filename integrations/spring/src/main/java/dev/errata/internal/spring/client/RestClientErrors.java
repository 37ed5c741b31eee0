package dev.errata.internal.spring.client;

import dev.errata.http.ProblemReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;
import org.springframework.http.HttpRequest;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.client.DefaultResponseErrorHandler;
import org.springframework.web.client.ResponseErrorHandler;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientResponseException;
import org.springframework.web.client.RestTemplate;

/** Throws for a {@code RestClient}'s error response, with both Spring's exception and the received error in the chain. */
public final class RestClientErrors implements RestClient.ResponseSpec.ErrorHandler {
    private final boolean keepExceptions;
    private final ReceivedCause cause;
    private final Supplier<ResponseErrorHandler> springs;

    /** The template lends its converters to the exception's {@code getResponseBodyAs}, and is made at the first error. */
    public RestClientErrors(boolean keepExceptions, ReceivedCause cause, Supplier<RestTemplate> template) {
        this.keepExceptions = keepExceptions;
        this.cause = cause;
        this.springs = SingletonSupplier.of(() -> {
            ResponseErrorHandler handler = keepExceptions ? new DefaultResponseErrorHandler() : new Bounded();
            template.get().setErrorHandler(handler);
            return handler;
        });
    }

    @Override
    public void handle(HttpRequest request, ClientHttpResponse response) throws IOException {
        try {
            springs.get().handleError(request.getURI(), request.getMethod(), response);
        } catch (RestClientResponseException e) {
            throw keepExceptions ? cause.attachTo(e) : cause.of(e).causedBy(e).toException();
        }
    }

    /** Reads no more of a body than is needed to see that it is too large. */
    private static final class Bounded extends DefaultResponseErrorHandler {
        @Override
        protected byte[] getResponseBody(ClientHttpResponse response) {
            try (InputStream body = response.getBody()) {
                return body.readNBytes(ProblemReader.BODY_LIMIT + 1);
            } catch (IOException | RuntimeException brokenOff) {
                return new byte[0];
            }
        }
    }
}
