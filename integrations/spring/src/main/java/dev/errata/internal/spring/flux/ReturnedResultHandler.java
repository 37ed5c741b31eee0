package dev.errata.internal.spring.flux;

import dev.errata.internal.edge.Answer;
import dev.errata.internal.edge.Outcomes;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.Returned;
import dev.errata.internal.spring.answer.UnwrappedType;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpEntity;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.reactive.HandlerResultHandler;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Answers a returned failure, and unwraps an {@code Ok}, also where a {@code Mono} or a future gives it. */
final class ReturnedResultHandler implements HandlerResultHandler, Ordered {
    private final Answers answers;
    private final Supplier<List<HandlerResultHandler>> others;

    ReturnedResultHandler(Answers answers, ObjectProvider<HandlerResultHandler> all) {
        this.answers = answers;
        this.others = SingletonSupplier.of(() -> all.orderedStream()
                .filter(other -> !(other instanceof ReturnedResultHandler))
                .toList());
    }

    /** The first of Spring's own has the order 0. */
    @Override
    public int getOrder() {
        return -1;
    }

    @Override
    public boolean supports(HandlerResult result) {
        Object body = bodyOf(result.getReturnValue());
        if (body == null || !isDeferred(body.getClass())) {
            return body != null && Outcomes.isOurs(body.getClass());
        }
        ResolvableType type = result.getReturnType();
        while (isDeferred(type.toClass()) || HttpEntity.class.isAssignableFrom(type.toClass())) {
            type = type.getGeneric(0);
        }
        return Outcomes.isOurs(type.toClass()) || type.toClass() == Object.class;
    }

    @Override
    public Mono<Void> handleResult(ServerWebExchange exchange, HandlerResult result) {
        Object returned = result.getReturnValue();
        Object body = bodyOf(returned);
        Mono<?> settled = body instanceof CompletionStage<?> future
                ? Mono.fromCompletionStage(future)
                : body instanceof Mono<?> mono ? mono : Mono.justOrEmpty(body);
        return settled.singleOptional().flatMap(given -> {
            Object replay = body instanceof Mono ? Mono.justOrEmpty(given) : body;
            return handle(
                    exchange, result, inPlaceOfBody(returned, given.orElse(null)), inPlaceOfBody(returned, replay));
        });
    }

    /** The replay is the value as it was returned, but does not run the controller's work a second time. */
    @SuppressWarnings("ReferenceEquality") // Unwrapping gives the same object if it has nothing to do.
    private Mono<Void> handle(
            ServerWebExchange exchange, HandlerResult result, @Nullable Object settled, @Nullable Object replay) {
        Object value = answers.settings().unwrapResults() ? Returned.unwrap(settled) : settled;
        Optional<Answer> answer = Returned.answer(
                value,
                ExchangeAnswers.statusOf(exchange.getResponse()),
                answers,
                () -> ExchangeAnswers.callerOf(exchange));
        if (answer.isPresent()) {
            return ExchangeAnswers.write(answer.get(), exchange);
        }
        MethodParameter declared = result.getReturnTypeSource();
        HandlerResult next = value == settled
                ? new HandlerResult(result.getHandler(), replay, declared, result.getBindingContext())
                : new HandlerResult(
                        result.getHandler(),
                        value,
                        UnwrappedType.of(declared, value, ReturnedResultHandler::isDeferred),
                        result.getBindingContext());
        return others.get().stream()
                .filter(handler -> handler.supports(next))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException("no HandlerResultHandler can write " + next.getReturnType()))
                .handleResult(exchange, next);
    }

    private static @Nullable Object bodyOf(@Nullable Object value) {
        return value instanceof HttpEntity<?> entity ? entity.getBody() : value;
    }

    private static @Nullable Object inPlaceOfBody(@Nullable Object returned, @Nullable Object body) {
        return returned instanceof HttpEntity<?> entity ? Returned.withBody(entity, body) : body;
    }

    private static boolean isDeferred(Class<?> type) {
        return Mono.class.isAssignableFrom(type) || CompletionStage.class.isAssignableFrom(type);
    }
}
