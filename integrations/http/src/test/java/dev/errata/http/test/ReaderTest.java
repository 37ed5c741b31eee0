package dev.errata.http.test;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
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
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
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
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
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

    private static final String CLOSED = "{\"domain\":\"shop\",\"code\":\"CLOSED\",\"detail\":\"fermé\"}";

    private static byte[] compress(String coding, byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out =
                coding.equals("deflate") ? new DeflaterOutputStream(bytes) : new GZIPOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    private static Problem readEncoded(String coding, byte[] body) {
        return ProblemReader.read(404, Map.of("Content-Encoding", coding)::get, body);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "GZip", "x-gzip", "deflate"})
    void aCompressedBodyReadsAsAPlainOneWhoeverInflatesIt(String coding) throws IOException {
        byte[] plain = CLOSED.getBytes(UTF_8);

        assertThat(readEncoded(coding, compress(coding, plain)).toMap())
                .containsEntry("code", "CLOSED")
                .isEqualTo(read(CLOSED).toMap());
        assertThat(readEncoded(coding, plain)).isEqualTo(read(CLOSED));
    }

    @Test
    void theLimitAlsoHoldsAfterInflating() throws IOException {
        String largest = CLOSED + " ".repeat(ProblemReader.BODY_LIMIT - CLOSED.getBytes(UTF_8).length);

        assertThat(readEncoded("gzip", compress("gzip", largest.getBytes(UTF_8))))
                .isEqualTo(read(CLOSED));
        assertThat(readEncoded("gzip", compress("gzip", (largest + " ").getBytes(UTF_8))))
                .isEqualTo(read(""));
    }

    @Test
    void aBodyThatCannotBeInflatedIsPassedOver() throws IOException {
        byte[] whole = compress("gzip", CLOSED.getBytes(UTF_8));
        String emptyMember = new String(compress("gzip", new byte[0]), ISO_8859_1);

        for (int length = 0; length < whole.length; length++) {
            assertThat(readEncoded("gzip", Arrays.copyOf(whole, length))).isEqualTo(read(""));
        }
        assertThat(readEncoded("br", whole)).isEqualTo(read(""));
        assertThat(readEncoded("gzip", emptyMember.repeat(50_000).getBytes(ISO_8859_1)))
                .isEqualTo(read(""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "application/problem+json;charset=ISO-8859-1|ISO-8859-1",
                "application/json; v=1; Charset=\"windows-1252\"; w=2|windows-1252",
                "application/json; charset=utf-16|UTF-16",
                "application/json|UTF-8",
                "application/json; charset=unheard-of|UTF-8",
                "application/json; charset=?|UTF-8"
            })
    void theCharsetIsThatOfTheContentType(String type, String charset) throws IOException {
        assertThat(ProblemReader.read(404, Map.of("Content-Type", type)::get, CLOSED.getBytes(charset))
                        .toMap())
                .containsEntry("detail", "fermé");
    }

    @Test
    void theJdksClientDecodesABodyOnce() throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            byte[] body = CLOSED.getBytes(ISO_8859_1);
            exchange.getResponseHeaders().add("Content-Type", "application/problem+json;charset=ISO-8859-1");
            if (exchange.getRequestHeaders().containsKey("Accept-Encoding")) {
                exchange.getResponseHeaders().add("Content-Encoding", "gzip");
                body = compress("gzip", body);
            }
            exchange.sendResponseHeaders(404, 0);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        HttpClient client = HttpClient.newHttpClient();
        HttpRequest.Builder request = HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + server.getAddress().getPort()));
        try {
            Result<String> text = ProblemReader.resultOf(client.send(request.build(), BodyHandlers.ofString()));
            Result<byte[]> bytes = ProblemReader.resultOf(
                    client.send(request.header("Accept-Encoding", "gzip").build(), BodyHandlers.ofByteArray()));

            assertThat(Problem.received(text.err())).contains(read(CLOSED));
            assertThat(Problem.received(bytes.err())).contains(read(CLOSED));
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
