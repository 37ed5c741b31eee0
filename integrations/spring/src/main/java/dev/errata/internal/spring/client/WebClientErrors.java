package dev.errata.internal.spring.client;

import org.jspecify.annotations.Nullable;
import org.springframework.web.reactive.function.client.ClientResponse;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.reactive.function.client.WebClientResponseException;
import org.springframework.web.reactive.function.client.support.ClientResponseWrapper;
import reactor.core.publisher.Flux;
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
                (request, next) -> next.exchange(request)
                        .map(response ->
                                response.statusCode().isError() ? new WebClientErrors(response, cause) : response)));
    }

    /** Covers a client that was not made from Spring Boot's builder. */
    static @Nullable Object watch(@Nullable Object result, ReceivedCause cause) {
        if (result instanceof Mono<?> mono) {
            return mono.doOnError(thrown -> attachTo(thrown, cause));
        }
        return result instanceof Flux<?> flux ? flux.doOnError(thrown -> attachTo(thrown, cause)) : result;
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
