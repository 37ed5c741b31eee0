package dev.errata.internal.spring.flux;

import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Decision;
import dev.errata.internal.edge.Decision.ClientGone;
import dev.errata.internal.edge.Decision.Refusal;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.Caller;
import org.springframework.core.Ordered;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebExceptionHandler;
import reactor.core.publisher.Mono;

/** Answers an exception that no handler took, from a controller or a filter. */
record ProblemExceptionHandler(Answers answers, BootStatus boot) implements WebExceptionHandler, Ordered {
    /** Spring Boot's own has this order too, and is registered later. An application's is registered earlier. */
    @Override
    public int getOrder() {
        return -1;
    }

    @Override
    public Mono<Void> handle(ServerWebExchange exchange, Throwable exception) {
        Chain failure = new Chain(exception);
        Caller caller = ExchangeAnswers.callerOf(exchange);
        boolean asked = answers.takesAll(caller) && !caller.committed() && !answers.leadDecides(failure);
        Refusal reached = asked ? boot.refusalOf(exception, exchange) : null;
        Decision decision = answers.onThrown(failure, caller, reached).orElse(null);
        if (decision != null) {
            Mono<Void> written = ExchangeAnswers.write(answers.render(decision, caller), exchange);
            return decision instanceof ClientGone ? written.onErrorComplete() : written;
        }
        if (!answers.wouldBeSwallowed(failure, caller)) {
            return Mono.error(exception);
        }
        RuntimeException unmistakable = new IllegalStateException("the request failed with the suppressed exception");
        unmistakable.addSuppressed(exception);
        return Mono.error(unmistakable);
    }
}
