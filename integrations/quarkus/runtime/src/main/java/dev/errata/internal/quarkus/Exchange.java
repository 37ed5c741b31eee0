package dev.errata.internal.quarkus;

import dev.errata.http.ErrorRequest;
import dev.errata.http.ProblemResponder;
import dev.errata.internal.edge.Answer;
import dev.errata.internal.edge.Decision;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** One request and its response, as Vert.x has them beneath Quarkus REST. */
record Exchange(RoutingContext context) {
    ErrorRequest request() {
        HttpServerRequest request = context.request();
        return ErrorRequest.of(
                request.method().name(),
                Objects.toString(request.path(), ""),
                mapOf(request.headers()),
                ProblemResponder.localeOf(request.getHeader("Accept-Language")));
    }

    /** Whether the response has not begun, and the client is still there. */
    boolean isOpen() {
        return !context.response().headWritten() && !context.response().closed();
    }

    /** Ends the response, for a failure that Quarkus REST does not answer. */
    void send(Decision decision) {
        Answer answer = Setup.current().edge().renderer().render(decision, request(), Map.of());
        HttpServerResponse response = context.response();
        makeWayFor(answer).forEach(response::putHeader);
        response.setStatusCode(answer.status()).end(Buffer.buffer(answer.body()));
    }

    /** Removes the headers that were set and do not suit the answer, and returns those that are still to be set. */
    Map<String, List<String>> makeWayFor(Answer answer) {
        MultiMap set = context.response().headers();
        Map<String, List<String>> before = mapOf(set);
        Map<String, List<String>> after = answer.headersOver(before);
        before.keySet().stream()
                .filter(name -> !after.containsKey(name) || answer.headers().containsKey(name))
                .forEach(set::remove);
        after.keySet().removeIf(set::contains);
        return after;
    }

    private static Map<String, List<String>> mapOf(MultiMap headers) {
        return headers.names().stream().collect(Collectors.toMap(name -> name, headers::getAll));
    }
}
