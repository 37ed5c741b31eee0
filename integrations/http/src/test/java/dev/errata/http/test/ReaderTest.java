package dev.errata.http.test;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.http.ProblemReader;
import dev.errata.http.ProblemResponder;
import dev.errata.http.ProblemResponse;
import dev.errata.http.test.ShopErrors.TooFastError;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReaderTest {
    private static Problem read(String body) {
        return ProblemReader.read(404, name -> null, body.getBytes(UTF_8));
    }

    @Test
    void theJdksClientGetsTheErrorThatTheJdksServerSent() throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        ProblemResponder responder = ProblemResponder.builder().bundle("texts").build();
        Err err = new TooFastError("é\"\n", "1234", Duration.ofSeconds(3));
        server.createContext("/", exchange -> {
            Locale locale =
                    ProblemResponder.localeOf(exchange.getRequestHeaders().getFirst("Accept-Language"));
            ProblemResponse response = responder.respond(err, locale);
            exchange.getResponseHeaders().putAll(response.headers());
            exchange.sendResponseHeaders(response.status(), 0);
            exchange.getResponseBody().write(response.body());
            exchange.close();
        });
        server.start();
        HttpClient client = HttpClient.newHttpClient();
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + server.getAddress().getPort()))
                .build();
        try {
            Result<String> body = ProblemReader.resultOf(client.send(request, BodyHandlers.ofString()));

            assertThat(ShopErrors.isTooFast(body.err())).isTrue();
            assertThat(Problem.received(body.err())).contains(Problem.of(err));
            assertThat(Problem.received(body.err()).flatMap(Problem::retryAfter))
                    .contains(Duration.ofSeconds(3));
            assertThat(Errors.kindOf(ProblemReader.resultOf(client.send(request, BodyHandlers.discarding()))
                            .err()))
                    .isEqualTo(Kind.RESOURCE_EXHAUSTED);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void nullsAndNumbersKeepTheirValues() {
        Map<String, Object> fields =
                read("{\"fields\":{\"a\":null,\"b\":[null,7],\"c\":4294967296,\"d\":0.1,\"e\":12345678901234567890}}")
                        .fields();

        assertThat(fields)
                .containsEntry("a", null)
                .containsEntry("b", Arrays.asList(null, 7))
                .containsEntry("c", 4294967296L)
                .containsEntry("d", 0.1);
        assertThat(fields.get("e")).hasToString("12345678901234567890");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<html>",
                "[]",
                "null",
                "{\"code\":\"X\"",
                "{code:\"X\"}",
                "{\"code\":\"X\"}{}",
                "{\"a\":1e99999999999}"
            })
    void aBodyThatIsNotAnObjectIsPassedOver(String body) {
        assertThat(read(body).toMap()).isEqualTo(Map.of("status", 404, "kind", "NOT_FOUND"));
    }

    @Test
    void aBodyThatIsTooDeepIsPassedOver() {
        assertThat(read("{\"a\":".repeat(100_000)).kind()).isEqualTo(Kind.NOT_FOUND);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "120|PT2M",
                "Sun, 06 Nov 1994 08:50:37 GMT|PT1M",
                "Sunday, 06-Nov-94 08:50:37 GMT|PT1M",
                "Sun Nov  6 08:50:37 1994|PT1M",
                "Sat, 05 Nov 1994 08:50:37 GMT|PT0S",
                "99999999999999999999999|PT2562047788015215H30M7S",
                "-1|",
                "1.5|",
                "soon|"
            })
    void retryAfterIsSecondsOrADate(String header, Duration delay) {
        Map<String, String> headers = Map.of("Retry-After", header, "Date", "Sun, 06 Nov 1994 08:49:37 GMT");

        assertThat(ProblemReader.read(429, headers::get, new byte[0]).retryAfter())
                .isEqualTo(Optional.ofNullable(delay));
    }
}
