package dev.errata.spring;

import dev.errata.http.ErrorFormat;
import dev.errata.internal.spring.client.ReceivedCause;
import dev.errata.internal.spring.client.RestClientErrors;
import java.io.IOException;
import java.util.Optional;
import org.springframework.http.HttpRequest;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestTemplate;

/**
 * Throws the carrier of a received error, with Spring's own exception as its cause. Spring
 * Boot's {@code RestClient.Builder} needs none; give it to any other as the {@code defaultStatusHandler} for {@code
 * HttpStatusCode::isError}.
 */
public final class ProblemErrorHandler implements RestClient.ResponseSpec.ErrorHandler {
    private final RestClientErrors errors;

    /** Makes a handler, which can be shared. */
    public ProblemErrorHandler() {
        errors = new RestClientErrors(false, new ReceivedCause(Optional::empty), RestTemplate::new);
    }

    /** Makes a handler that first asks the format's {@linkplain ErrorFormat#withReader reader}. */
    public ProblemErrorHandler(ErrorFormat<?> format) {
        Optional<ErrorFormat<?>> given = Optional.of(format);
        errors = new RestClientErrors(false, new ReceivedCause(() -> given), RestTemplate::new);
    }

    @Override
    public void handle(HttpRequest request, ClientHttpResponse response) throws IOException {
        errors.handle(request, response);
    }
}
