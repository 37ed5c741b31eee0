package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.errata.ErrException;
import dev.errata.Problem;
import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds on MVC and on WebFlux, with the starter or without it. */
@Timeout(120)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class AnyServer {
    final App app;

    AnyServer(App app) {
        this.app = app;
    }

    @AfterAll
    void stop() {
        app.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/throw/missing",
                "/throw/wrapped",
                "/throw/mapped",
                "/throw/handler-returns",
                "/mono-error/missing",
                "/orders?filter=missing",
                "/orders?filter=wrapped",
                "/return/failure",
                "/return/err",
                "/return/problem",
                "/return/entity",
                "/future/failure",
                "/future/err",
                "/future/problem",
                "/future/entity",
                "/mono/failure",
                "/mono/err",
                "/mono/problem",
                "/mono/entity",
                "/deferred",
                "/csv?ok=false"
            })
    void aFailureIsItsProblemHoweverItLeaves(String path) {
        App.Reply reply = app.get(path);

        assertThat(reply.problem()).isEqualTo(Problem.of(Edge.ERR_MISSING));
        assertThat(reply.header("X-Trace")).isEqualTo("4bf9");
        assertThat(reply.header("X-Kept")).isEqualTo(path.endsWith("entity") ? "yes" : "");
        assertThat(reply.header("Location")).isEmpty();
        assertThat(app.log).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "/throw/down-eof,503",
        "/throw/down-pipe,503",
        "/throw/down-401,503",
        "/throw/down-denied,503",
        "/mono-error/down-eof,503",
        "/orders?filter=down-eof,503",
        "/orders?filter=down-denied,503",
        "/throw/no-lead-eof,500",
        "/throw/received,500",
        "/throw/handler-asks,500"
    })
    void theLeadAloneDecidesAndAFaultIsLoggedOnceWithItsThrowable(String path, int status) {
        Problem problem = app.get(path).problem();

        assertThat(problem.status()).isEqualTo(status);
        assertThat(app.log).singleElement().satisfies(entry -> {
            assertThat(entry.getFormattedMessage()).contains(problem.instance());
            assertThat(entry.getThrowableProxy()).isNotNull();
        });
    }

    @Test
    void aFailureAfterTheFirstBytesBreaksTheConnection() {
        assertThatThrownBy(() -> app.get("/half")).hasCauseInstanceOf(IOException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/throw/no-lead-denied", "/return/denied", "/orders?filter=no-lead-denied"})
    void securityAnswersItsOwnExceptionUnderAWrap(String path) {
        assertThat(app.get(path).header("WWW-Authenticate")).startsWith("Basic");
        assertThat(app.get(path, App.LOGGED_IN).status()).isEqualTo(403);
    }

    @Test
    void theDeclarationGivesTheHeaders() {
        assertThat(app.get("/throw/stranger").header("WWW-Authenticate")).isEqualTo("Bearer");
        assertThat(app.get("/throw/fast").header("Retry-After")).isEqualTo("2");
        assertThat(app.get("/throw/fast").header("X-Content-Type-Options")).isEqualTo("nosniff");
    }

    @Test
    void theDetailIsTranslatedAndTheLogIsNot() {
        App.Reply reply = app.get("/throw/missing", "Accept-Language", "de");

        assertThat(reply.problem().detail()).isEqualTo("Auftrag 7 gibt's nicht");
        assertThat(reply.header("Vary")).contains("Accept-Language");
        assertThat(reply.header("Content-Language")).isEqualTo("de");
        assertThat(app.get("/throw/missing", "Accept-Language", "fr").header("Content-Language"))
                .isEmpty();
        assertThat(app.get("/throw/down-eof", "Accept-Language", "de").problem().detail())
                .isEqualTo("Lager geschlossen");
        assertThat(app.log.get(0).getFormattedMessage()).contains("store down").doesNotContain("Lager");
    }

    @Test
    void whatTheApplicationChoseIsKept() {
        assertThat(app.get("/throw/handled").body()).isEqualTo("own ABORTED");
        assertThat(app.get("/throw/gone").status()).isEqualTo(410);
        assertThat(app.get("/foreign").body()).isEqualTo("{\"id\":7}");
        assertThat(app.get("/plain-mono").body()).isEqualTo("{\"id\":7}");
        assertThat(app.get("/page").header("Location")).endsWith("/login");
    }

    @ParameterizedTest
    @CsvSource({
        "/return/failure,MISSING,NOT_FOUND,",
        "/throw/down-eof,STORE_DOWN,UNAVAILABLE,STORE_DOWN",
        "/throw/received,none,NOT_FOUND,dev.errata.ErrException",
        "/orders,none,none,"
    })
    void tagsComeOnlyFromOurDeclarations(String path, String code, String kind, String type)
            throws InterruptedException {
        Observation.Context context = observationOf(path);
        assertThat(context.getLowCardinalityKeyValue("error.code").getValue()).isEqualTo(code);
        assertThat(context.getLowCardinalityKeyValue("error.kind").getValue()).isEqualTo(kind);
        assertThat(Optional.ofNullable(context.getHighCardinalityKeyValue("error.type"))
                        .map(KeyValue::getValue))
                .isEqualTo(Optional.ofNullable(type));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/throw/down-eof", "/throw/no-lead-eof", "/return/down"})
    void theObservationOfA5xxHasItsException(String path) throws InterruptedException {
        assertThat(observationOf(path).getError()).isInstanceOf(ErrException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"down-eof", "no-lead-eof", "missing"})
    void aFailureIsNotCachedAsTheSuccessWouldHaveBeen(String name) {
        App.Reply reply = app.get("/throw/" + name + "?cached");

        assertThat(reply.status()).isGreaterThanOrEqualTo(400);
        assertThat(reply.header("Cache-Control")).doesNotContain("max-age=600");
        assertThat(app.get("/orders?cached").header("Cache-Control")).isEqualTo("max-age=600");
    }

    private Observation.Context observationOf(String path) throws InterruptedException {
        app.get(path + "?observed");
        Observation.Context context;
        do {
            context = app.context.getBean(App.Observed.class).stopped.take();
        } while (!context.getHighCardinalityKeyValue("http.url").getValue().equals(path));
        return context;
    }
}
