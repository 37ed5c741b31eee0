package dev.errata.internal.spring.flux;

import dev.errata.internal.edge.Chain;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.StatedStatus;
import org.springframework.core.Ordered;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Lies just inside Security's filter, and hands it a wrapped exception of its own, as it does not look at causes. */
final class InnerFilter implements WebFilter, Ordered {
    private static final int SECURITYS_ORDER = -100;
    private static final String INSIDE = InnerFilter.class.getName();

    /** Whether the request has passed Security, and has not come back to it with an exception. */
    static boolean isInside(ServerWebExchange exchange) {
        return exchange.getAttribute(INSIDE) != null;
    }

    @Override
    public int getOrder() {
        return SECURITYS_ORDER + 1;
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        exchange.getAttributes().put(INSIDE, true);
        return chain.filter(exchange).onErrorMap(exception -> {
            exchange.getAttributes().remove(INSIDE);
            Chain failure = new Chain(exception);
            if (StatedStatus.isSecuritys(exception) && failure.outer().isEmpty()) {
                // It is adopted, and Security leaves a carrier alone.
                return failure.failure().toException();
            }
            return Answers.isCarried(failure)
                    ? Answers.forSecurity(failure).map(Throwable.class::cast).orElse(exception)
                    : exception;
        });
    }
}
