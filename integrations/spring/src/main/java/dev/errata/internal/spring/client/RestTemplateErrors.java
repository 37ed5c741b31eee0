package dev.errata.internal.spring.client;

import java.io.IOException;
import java.net.URI;
import org.springframework.http.HttpMethod;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.web.client.DefaultResponseErrorHandler;
import org.springframework.web.client.RestClientResponseException;
import org.springframework.web.client.RestTemplate;

/** A {@code RestTemplate}'s usual error handler, whose exceptions have the received error as their cause. */
final class RestTemplateErrors extends DefaultResponseErrorHandler {
    private final ReceivedCause cause;

    private RestTemplateErrors(ReceivedCause cause) {
        this.cause = cause;
    }

    /** A template with a handler of the application's own is left as it is. */
    static void addTo(RestTemplate template, ReceivedCause cause) {
        if (template.getErrorHandler().getClass() == DefaultResponseErrorHandler.class) {
            template.setErrorHandler(new RestTemplateErrors(cause));
        }
    }

    @Override
    public void handleError(URI url, HttpMethod method, ClientHttpResponse response) throws IOException {
        try {
            super.handleError(url, method, response);
        } catch (RestClientResponseException e) {
            throw cause.attachTo(e);
        }
    }
}
