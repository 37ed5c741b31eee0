package dev.errata.internal.spring.client;

import dev.errata.internal.spring.client.HttpInterfaceAdvice.Exchange;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** What an HTTP interface needs of Reactor, which an application may lack. */
final class ReactiveCalls {
    private ReactiveCalls() {}

    /** Returns a {@code Mono} or a {@code Flux} that ends as its method says, and any other value as it is. */
    static @Nullable Object watch(@Nullable Object returned, Exchange exchange) {
        if (returned instanceof Mono<?> mono) {
            return exchange.givesResult()
                    ? mono.cast(Object.class)
                            .defaultIfEmpty(ResultBodies.ok(null))
                            .contextWrite(context -> context.put(Exchange.class, exchange))
                            .onErrorResume(Exception.class, thrown -> Mono.just(exchange.failureFor(thrown)))
                    : mono.onErrorMap(exchange::exceptionFor);
        }
        return returned instanceof Flux<?> flux ? flux.onErrorMap(exchange::exceptionFor) : returned;
    }

    /** Whether the subscriber is a method of an HTTP interface that gives a {@code Result}, blocking or not. */
    static Mono<Boolean> wantsResult() {
        return Mono.deferContextual(
                context -> Mono.just(context.hasKey(Exchange.class) || HttpInterfaceAdvice.wantsResult()));
    }

    /** Maps the value of a {@code Mono}, or null if it is empty. */
    static Object map(Object mono, Function<@Nullable Object, Object> function) {
        return ((Mono<?>) mono).singleOptional().map(value -> function.apply(value.orElse(null)));
    }
}
