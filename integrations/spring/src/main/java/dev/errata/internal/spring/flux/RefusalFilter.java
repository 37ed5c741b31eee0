package dev.errata.internal.spring.flux;

import dev.errata.internal.edge.Decision.Refusal;
import dev.errata.internal.spring.answer.Answers;
import java.nio.file.Path;
import java.util.Map;
import org.reactivestreams.Publisher;
import org.springframework.core.Ordered;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.MediaType;
import org.springframework.http.ZeroCopyHttpOutputMessage;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Lies outside Security's filter, and gives its 401 and 403 a problem as their body. */
record RefusalFilter(Answers answers) implements WebFilter, Ordered {
    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE + 2;
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        if (!answers.settings().allProblems()) {
            return chain.filter(exchange);
        }
        Refusing response = exchange.getResponse() instanceof ZeroCopyHttpOutputMessage
                ? new ZeroCopy(exchange, answers)
                : new Refusing(exchange, answers);
        return chain.filter(exchange.mutate().response(response).build())
                .then(Mono.defer(() -> response.isRefusal() ? response.refuse() : Mono.empty()));
    }

    private static class Refusing extends ServerHttpResponseDecorator {
        private final ServerWebExchange exchange;
        private final Answers answers;

        Refusing(ServerWebExchange exchange, Answers answers) {
            super(exchange.getResponse());
            this.exchange = exchange;
            this.answers = answers;
        }

        @Override
        public Mono<Void> setComplete() {
            return isRefusal() ? refuse() : super.setComplete();
        }

        /** Security writes a line of plain text with its 403. */
        @Override
        public Mono<Void> writeWith(Publisher<? extends DataBuffer> body) {
            if (isRefusal()
                    && !InnerFilter.isInside(exchange)
                    && MediaType.TEXT_PLAIN.equals(getHeaders().getContentType())) {
                return Flux.from(body).doOnNext(DataBufferUtils::release).then(Mono.defer(this::refuse));
            }
            return super.writeWith(body);
        }

        boolean isRefusal() {
            int status = ExchangeAnswers.statusOf(this);
            return (status == 401 || status == 403)
                    && !isCommitted()
                    && answers.takesAll(ExchangeAnswers.callerOf(exchange));
        }

        Mono<Void> refuse() {
            Refusal refusal = new Refusal(ExchangeAnswers.statusOf(this), Map.of());
            return ExchangeAnswers.write(answers.render(refusal, ExchangeAnswers.callerOf(exchange)), exchange);
        }
    }

    /** Spring sends a file without copying it only if the response itself has this interface. */
    private static final class ZeroCopy extends Refusing implements ZeroCopyHttpOutputMessage {
        ZeroCopy(ServerWebExchange exchange, Answers answers) {
            super(exchange, answers);
        }

        @Override
        public Mono<Void> writeWith(Path file, long position, long count) {
            return ((ZeroCopyHttpOutputMessage) getDelegate()).writeWith(file, position, count);
        }
    }
}
