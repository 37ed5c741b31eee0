package dev.errata.http.test;

import static dev.errata.http.test.ShopErrors.ERR_STRANGER;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.http.ErrorRequest;
import dev.errata.http.ProblemResponder;
import dev.errata.internal.edge.Answer;
import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Decision;
import dev.errata.internal.edge.Decision.Refusal;
import dev.errata.internal.edge.Edge;
import dev.errata.internal.edge.Framework;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs the adapter that {@code docs/architecture.md} shows. */
@Timeout(60)
class AdapterExampleTest {
    record Facts() implements Framework {
        @Override
        public Optional<Refusal> refusalOf(Chain failure) {
            return failure.original()
                    .filter(UnsupportedOperationException.class::isInstance)
                    .map(refused -> new Refusal(405, Map.of("Allow", List.of("GET"))));
        }
    }

    static void answer(Edge edge, Err failure, HttpExchange exchange) throws IOException {
        Decision decision = edge.policy().decide(new Chain(failure), new Facts());
        String path = exchange.getRequestURI().getRawPath();
        var request = ErrorRequest.of(exchange.getRequestMethod(), path, exchange.getRequestHeaders(), Locale.ROOT);
        Answer answer = edge.renderer().render(decision, request, Map.of());
        Map<String, List<String>> headers = answer.headersOver(exchange.getResponseHeaders());
        exchange.getResponseHeaders().clear();
        exchange.getResponseHeaders().putAll(headers);
        exchange.sendResponseHeaders(answer.status(), 0);
        exchange.getResponseBody().write(answer.body());
    }

    @Test
    void theAdapterAnswers() throws IOException, InterruptedException {
        Edge edge = Edge.of(ProblemResponder.builder().build());
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        Map.of("/declared", ERR_STRANGER, "/refused", Errors.from(new UnsupportedOperationException()))
                .forEach((path, failure) -> server.createContext(path, exchange -> {
                    answer(edge, failure, exchange);
                    exchange.close();
                }));
        server.start();
        try {
            assertThat(get(server, "/declared").body()).contains("\"code\":\"STRANGER\"");
            assertThat(get(server, "/refused").headers().firstValue("Allow")).contains("GET");
        } finally {
            server.stop(0);
        }
    }

    private static HttpResponse<String> get(HttpServer server, String path) throws IOException, InterruptedException {
        URI uri = URI.create("http://localhost:" + server.getAddress().getPort() + path);
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void thePageShowsThisCode() throws IOException {
        String page = Files.readString(Path.of("../../docs/architecture.md"));
        String example = page.substring(page.indexOf("record Facts()"));

        assertThat(Files.readString(Path.of("src/test/java/dev/errata/http/test/AdapterExampleTest.java")))
                .containsIgnoringWhitespaces(example.substring(0, example.indexOf("```")));
    }
}
