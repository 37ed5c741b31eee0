package dev.errata.internal.spring.client;

import org.springframework.web.reactive.function.client.ClientResponse;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.reactive.function.client.WebClientResponseException;
import org.springframework.web.reactive.function.client.support.ClientResponseWrapper;
import reactor.core.publisher.Mono;

/** A {@code WebClient}'s response, whose exceptions have the received error as their cause. */
final class WebClientErrors extends ClientResponseWrapper {
    private final ReceivedCause cause;

    private WebClientErrors(ClientResponse response, ReceivedCause cause) {
        super(response);
        this.cause = cause;
    }

    /** It is the outermost filter, since one that rebuilds the response would drop it. */
    static void addTo(WebClient.Builder builder, ReceivedCause cause) {
        builder.filters(filters -> filters.add(
                0,
                (request, next) -> ReactiveCalls.wantsResult()
                        .flatMap(result -> next.exchange(request).map(response -> wrap(response, result, cause)))));
    }

    private static ClientResponse wrap(ClientResponse response, boolean wantsResult, ReceivedCause cause) {
        ClientResponse known = response.statusCode().isError() ? new WebClientErrors(response, cause) : response;
        return wantsResult ? ResultBodies.before(ClientResponse.class, known) : known;
    }

    static boolean isResponse(Throwable thrown) {
        return thrown instanceof WebClientResponseException;
    }

    static void attachTo(Throwable thrown, ReceivedCause cause) {
        if (thrown instanceof WebClientResponseException e) {
            ReceivedCause.attach(
                    e,
                    e.getStatusCode(),
                    () -> cause.of(e.getStatusCode(), e.getHeaders(), e.getResponseBodyAsByteArray()));
        }
    }

    @Override
    public Mono<WebClientResponseException> createException() {
        return super.createException().doOnNext(thrown -> attachTo(thrown, cause));
    }

    @Override
    public <T> Mono<T> createError() {
        return createException().flatMap(Mono::error);
    }
}
