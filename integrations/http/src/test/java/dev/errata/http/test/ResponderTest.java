package dev.errata.http.test;

import static dev.errata.http.test.ShopErrors.ERR_DOWN;
import static dev.errata.http.test.ShopErrors.ERR_STRANGER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.http.ProblemReader;
import dev.errata.http.ProblemResponder;
import dev.errata.http.ProblemResponse;
import dev.errata.http.test.ShopErrors.TooFastError;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponderTest {
    private final Map<String, Throwable> logged = new LinkedHashMap<>();
    private final ProblemResponder.Builder builder = ProblemResponder.builder().log(logged::put);

    private ProblemResponse respond(Err err) {
        return builder.build().respond(err, Locale.ROOT);
    }

    @ParameterizedTest
    @CsvSource({"PT0S,0", "PT0.001S,1", "PT2S,2", "PT2.5S,3", "-PT5S,0", ","})
    void theDelayIsRoundedUp(Duration delay, String header) {
        assertThat(respond(new TooFastError("ann", "", delay)).headers().get("retry-after"))
                .isEqualTo(header == null ? null : List.of(header));
    }

    @Test
    void aStrangerIsChallenged() {
        assertThat(respond(ERR_STRANGER).headers()).containsEntry("WWW-Authenticate", List.of("Bearer"));
        builder.challenge("");
        assertThat(respond(ERR_STRANGER).headers()).containsOnlyKeys("Content-Type");
        assertThatThrownBy(() -> builder.challenge("Basic\r\nX: y")).hasMessageContaining("printable ASCII");
    }

    @Test
    void aFaultIsLoggedOnceWithTheExceptionThatWasThrown() {
        IOException thrown = new IOException("private");

        ProblemResponse response = builder.build().respond(thrown, Locale.ROOT);
        respond(ERR_STRANGER);

        assertThat(new String(response.body(), UTF_8)).doesNotContain("private");
        assertThat(logged.values()).containsExactly(thrown);
        assertThat(logged.keySet())
                .singleElement()
                .asString()
                .contains(response.problem().instance());
    }

    @Test
    void aMapperIsAskedOnlyWithNoLeadAndMayFail() {
        builder.mapper(thrown -> List.<Err>of().get(0))
                .mapper(thrown -> thrown instanceof EOFException ? ERR_STRANGER : null);

        assertThat(respond(ERR_DOWN.causedBy(new EOFException())).status()).isEqualTo(503);
        assertThat(logged).hasSize(1);
        assertThat(respond(Errors.wrap(new UncheckedIOException(new EOFException()), "read"))
                        .status())
                .isEqualTo(401);
        assertThat(logged).containsKey("An ErrorMapper failed, and was passed over");
    }

    @Test
    void aCustomizerThatFailsLeavesNoTraceAndAHeaderStaysOneLine() {
        builder.customizer((problem, headers) -> {
                    headers.put("X-Half", List.of("done"));
                    throw new IllegalStateException();
                })
                .customizer((problem, headers) -> null)
                .customizer((problem, headers) -> {
                    headers.put("X-Trace", List.of("a\r\nb"));
                    return problem.withExtension("traceId", "7");
                });

        ProblemResponse response = respond(ERR_STRANGER);

        assertThat(response.headers()).containsEntry("X-Trace", List.of("a??b")).doesNotContainKey("X-Half");
        assertThat(response.problem().toMap()).containsEntry("traceId", "7").containsEntry("code", "STRANGER");
    }

    @Test
    void aHintIsSentTranslatedAndReadBack() {
        Err locked = new ShopErrors.LockedError("ann", "1234");
        ProblemResponse plain = respond(locked);
        ProblemResponse german = builder.bundle("texts").build().respond(locked, Locale.GERMAN);

        assertThat(ProblemReader.read(403, name -> null, plain.body()).hint()).isEqualTo("ask \"ann\" for [redacted]");
        assertThat(ProblemReader.read(403, name -> null, german.body()).hint()).isEqualTo("ann fragen");
        assertThat(german.headers()).containsEntry("Content-Language", List.of("de"));
    }

    @Test
    void aLogThatThrowsDoesNotHideTheError() {
        builder.log((message, thrown) -> List.of().get(0));

        assertThat(respond(ERR_DOWN).status()).isEqualTo(503);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "de-AT|fremd",
                "fr;q=0.1,de|fremd",
                "en,de;q=0.5|stranger",
                "fr|stranger",
                "de;q=0|stranger",
                "-|stranger",
                "|stranger"
            })
    void aBundleTranslatesIntoThePreferredLanguageAndNeverTheServers(String accepted, String detail) {
        Locale servers = Locale.getDefault();
        Locale.setDefault(Locale.GERMAN);
        try {
            ProblemResponse response =
                    builder.bundle("texts").build().respond(ERR_STRANGER, ProblemResponder.localeOf(accepted));

            assertThat(response.problem().detail()).isEqualTo(detail);
            assertThat(response.headers()).containsEntry("Vary", List.of("Accept-Language"));
            assertThat(response.headers().get("Content-Language"))
                    .isEqualTo(detail.equals("fremd") ? List.of("de") : null);
        } finally {
            Locale.setDefault(servers);
        }
    }
}
