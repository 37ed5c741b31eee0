package dev.errata.spring;

import dev.errata.internal.spring.client.RestClientErrors;
import java.io.IOException;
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
    private final RestClientErrors errors = new RestClientErrors(false, RestTemplate::new);

    /** Makes a handler, which can be shared. */
    public ProblemErrorHandler() {}

    @Override
    public void handle(HttpRequest request, ClientHttpResponse response) throws IOException {
        errors.handle(request, response);
    }
}
