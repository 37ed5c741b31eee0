package dev.errata.internal.spring.flux;

import static java.util.Objects.requireNonNullElse;

import dev.errata.internal.edge.Answer;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.Caller;
import dev.errata.internal.spring.answer.StatedStatus;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.handler.ExceptionHandlingWebHandler;
import reactor.core.publisher.Mono;

/** Reads an exchange's {@link Caller}, and writes an {@link Answer} to its response. */
final class ExchangeAnswers {
    private ExchangeAnswers() {}

    static Caller callerOf(ServerWebExchange exchange) {
        Locale locale = requireNonNullElse(exchange.getLocaleContext().getLocale(), Locale.ROOT);
        return new Caller(
                locale,
                Stream.ofNullable(exchange.getRequest().getHeaders().getFirst(HttpHeaders.ACCEPT))
                        .toList(),
                exchange.getRequest().getURI().getRawQuery(),
                exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE),
                exchange.getResponse().isCommitted(),
                () -> Caller.requestOf(exchange.getRequest(), locale));
    }

    static int statusOf(ServerHttpResponse response) {
        HttpStatusCode status = response.getStatusCode();
        return status == null ? 200 : status.value();
    }

    static Mono<Void> write(Answer answer, ServerWebExchange exchange) {
        exchange.getAttributes().put(Answers.ATTRIBUTE, answer);
        // The request's observation takes its error from here.
        answer.fault()
                .ifPresent(thrown -> exchange.getAttributes()
                        .putIfAbsent(ExceptionHandlingWebHandler.HANDLED_WEB_EXCEPTION, thrown));

        ServerHttpResponse response = exchange.getResponse();
        Map<String, List<String>> headers = answer.headersOver(StatedStatus.mapOf(response.getHeaders()));
        response.getHeaders().clear();
        headers.forEach(response.getHeaders()::addAll);
        response.setStatusCode(HttpStatusCode.valueOf(answer.status()));
        byte[] body = answer.body();
        response.getHeaders().setContentLength(body.length);
        return response.writeWith(
                Mono.fromSupplier(() -> response.bufferFactory().wrap(body)));
    }
}
