package dev.errata.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errata.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.springframework.boot.json.JsonParserFactory;
import org.springframework.http.HttpRequest;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.web.client.RestClient;

/**
 * Throws the carrier of a {@linkplain Problem#toErr received} error. Spring Boot's {@code RestClient.Builder} has it
 * already; give it to any other as the {@code defaultStatusHandler} for {@code HttpStatusCode::isError}.
 */
public final class ProblemErrorHandler implements RestClient.ResponseSpec.ErrorHandler {
    private static final int BODY_LIMIT = 1024 * 1024;

    /** Makes a handler, which has no state. */
    public ProblemErrorHandler() {}

    @Override
    public void handle(HttpRequest request, ClientHttpResponse response) throws IOException {
        Map<String, Object> body = new HashMap<>(bodyOf(response));
        body.put("status", response.getStatusCode().value()); // RFC 9457 calls the body's own only advisory.
        throw Problem.fromMap(body).toErr().toException();
    }

    /** Returns no members for a body that is too large, broken off or not a JSON object. */
    private static Map<String, Object> bodyOf(ClientHttpResponse response) {
        try (InputStream in = response.getBody()) {
            byte[] bytes = in.readNBytes(BODY_LIMIT + 1);
            return bytes.length > BODY_LIMIT
                    ? Map.of()
                    : JsonParserFactory.getJsonParser().parseMap(new String(bytes, UTF_8));
        } catch (IOException | RuntimeException ignored) {
            return Map.of();
        }
    }
}
