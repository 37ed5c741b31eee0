package dev.errata.internal.spring.flux;

import dev.errata.internal.spring.answer.Answer;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.Caller;
import dev.errata.internal.spring.answer.Diagnosis;
import java.util.Optional;
import org.springframework.core.Ordered;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebExceptionHandler;
import org.springframework.web.util.DisconnectedClientHelper;
import reactor.core.publisher.Mono;

/** Answers an exception that no handler took, from a controller or a filter. */
record ProblemExceptionHandler(Answers answers) implements WebExceptionHandler, Ordered {
    /** Spring Boot's own has this order too, and is registered later. An application's is registered earlier. */
    @Override
    public int getOrder() {
        return -1;
    }

    @Override
    public Mono<Void> handle(ServerWebExchange exchange, Throwable exception) {
        Diagnosis thrown = Diagnosis.of(exception);
        Caller caller = ExchangeAnswers.callerOf(exchange);
        Optional<Answer> answer =
                exchange.getResponse().isCommitted() ? Optional.empty() : answers.toThrown(thrown, caller);
        if (answer.isPresent()) {
            return ExchangeAnswers.write(answer.get(), exchange);
        }
        // Spring would take an EOFException among the causes for a client that left, and end the response as if whole.
        boolean mistakable = DisconnectedClientHelper.isClientDisconnectedException(exception)
                && (exchange.getResponse().isCommitted() ? thrown.isCarried() : !answers.isSprings(thrown, caller));
        if (!mistakable) {
            return Mono.error(exception);
        }
        RuntimeException unmistakable = new IllegalStateException("the request failed with the suppressed exception");
        unmistakable.addSuppressed(exception);
        return Mono.error(unmistakable);
    }
}
