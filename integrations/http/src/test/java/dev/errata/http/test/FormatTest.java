package dev.errata.http.test;

import static dev.errata.http.test.ShopErrors.ERR_DOWN;
import static dev.errata.http.test.ShopErrors.ERR_STRANGER;
import static dev.errata.http.test.ShopErrors.isDown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.http.ErrorFormat;
import dev.errata.http.ErrorRequest;
import dev.errata.http.InvalidRequest.Violation;
import dev.errata.http.ProblemReader;
import dev.errata.http.ProblemResponder;
import dev.errata.http.ProblemResponse;
import dev.errata.http.RequestErrors.InvalidRequestError;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
    private final ObjectMapper mapper = new ObjectMapper();
    private final ErrorFormat<String> format = ErrorFormat.of(
            String.class,
            (problem, request) ->
                    request + " " + request.headers().get("X-ID") + " " + request.locale() + " " + problem.code());

    record Invalid(Map<String, List<String>> errors) {}

    static Invalid bodyOf(Problem problem, ErrorRequest request) {
        return new Invalid(ErrorFormat.violationsOf(problem).stream()
                .collect(groupingBy(Violation::field, mapping(Violation::message, toList()))));
    }

    private static Err invalid(String field, String message) {
        return new InvalidRequestError(List.of(new Violation(field, "Rule", message)));
    }

    @Test
    void theFormatSeesTheRequestAndTheHeadersStay() {
        Err err = ERR_STRANGER;
        Map<String, List<String>> headers = Map.of("x-id", List.of("7"));
        Locale locale = Locale.GERMAN;

        ProblemResponder responder = ProblemResponder.builder()
                .format(format, mapper::writeValueAsBytes)
                .build();
        ProblemResponse response = responder.respond(err, ErrorRequest.of("GET", "/accounts/7", headers, locale));

        assertThat(response.body()).asString(UTF_8).isEqualTo("\"GET /accounts/7 [7] de STRANGER\"");
        assertThat(response.status()).isEqualTo(401);
        assertThat(response.headers())
                .containsEntry("Content-Type", List.of("application/json"))
                .containsKey("WWW-Authenticate");
    }

    @Test
    void violationsAreTypedAlsoInAJoin() {
        ProblemResponder responder = ProblemResponder.builder()
                .format(ErrorFormat.of(Invalid.class, FormatTest::bodyOf), mapper::writeValueAsBytes)
                .build();
        Err taken = invalid("email", "is taken");

        assertThat(responder.respond(taken, Locale.ROOT).body())
                .asString(UTF_8)
                .isEqualTo("{\"errors\":{\"email\":[\"is taken\"]}}");
        assertThat(ErrorFormat.violationsOf(Problem.of(Errors.join(taken, ERR_STRANGER, invalid("name", "is blank")))))
                .extracting(Violation::field)
                .containsExactly("email", "name");
        assertThat(ErrorFormat.violationsOf(Problem.ofStatus(400))).isEmpty();
    }

    @Test
    void aWriterThatFailsGivesTheStandardProblemAndIsLogged() {
        List<ErrorFormat.Writer<String>> writers = List.of(body -> null, body -> {
            throw new IOException("no room");
        });
        List<String> logged = new ArrayList<>();

        for (ErrorFormat.Writer<String> writer : writers) {
            ProblemResponse response = ProblemResponder.builder()
                    .format(format, writer)
                    .log((message, thrown) -> logged.add(thrown.getMessage()))
                    .build()
                    .respond(ERR_STRANGER, Locale.ROOT);

            assertThat(response.headers()).containsEntry("Content-Type", List.of("application/problem+json"));
            assertThat(response.body()).asString(UTF_8).contains("\"code\":\"STRANGER\"");
        }
        assertThat(logged).containsExactly("the writer returned null", "no room");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "json", "*/*", "application/*+json", "text/plain, text/html", "text/plain\r\nX: y"})
    void aFormatHasOneMediaType(String type) {
        assertThatIllegalArgumentException().isThrownBy(() -> format.withMediaType(type));
        assertThat(format.withMediaType(" text/plain; charset=UTF-8").mediaType())
                .isEqualTo("text/plain; charset=UTF-8");
    }

    private static Problem read(ErrorFormat<?> format, String type, String body) {
        return ProblemReader.read(
                503, Map.of("Content-Type", type, "Retry-After", "30")::get, body.getBytes(UTF_8), format);
    }

    @Test
    void whatAReaderReadsIsAReceivedError() {
        ErrorFormat<?> reading = format.withReader((status, body) -> body.get("errorCode") instanceof String code
                ? Problem.fromMap(Map.of("domain", "shop", "code", code))
                : null);

        Problem problem = read(reading, "application/json", "{\"errorCode\":\"DOWN\"}");

        assertThat(isDown(problem.toErr())).isTrue();
        assertThat(problem.status()).isEqualTo(503);
        assertThat(problem.kind()).isEqualTo(Kind.UNAVAILABLE);
        assertThat(problem.retryAfter()).contains(Duration.ofSeconds(30));
        assertThat(Problem.of(problem.toErr()).status()).isEqualTo(500);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "application/json | {\"code\":\"OWN\",\"act\":\"throw\"} | OWN",
                "application/json | {\"code\":\"OWN\",\"act\":\"decline\"} | OWN",
                "application/json | {\"code\":\"OWN\"} | DOWN",
                "Application/Problem+JSON; charset=UTF-8 | {\"code\":\"OWN\"} | OWN",
                "text/html | <p>down</p> |"
            })
    void otherBodiesAreReadInTheStandardWay(String type, String text, String code) {
        ErrorFormat<?> reading = format.withReader((status, body) -> {
            body.remove("code");
            return switch (String.valueOf(body.get("act"))) {
                case "throw" -> throw new ClassCastException();
                case "decline" -> null;
                default -> Problem.of(ERR_DOWN);
            };
        });

        assertThat(read(reading, type, text).code()).isEqualTo(code);
    }
}
