package dev.errata.spring.adopted;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.ILoggingEvent;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.errata.Errors;
import dev.errata.internal.edge.ErrorTags;
import dev.errata.spring.edge.App;
import dev.errata.spring.edge.ReactiveEdge;
import dev.errata.spring.edge.ServletEdge;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.annotation.Order;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

@Timeout(120)
class AdoptedAnswersTest {
    private static final String STRICT = " --errata.fails.strict=true";

    @RestControllerAdvice(assignableTypes = Seats.Api.class)
    @Order(1)
    static class House {
        @ExceptionHandler
        ResponseEntity<String> own(Seats.HouseException e) {
            return ResponseEntity.status(418).body("own");
        }
    }

    @RestControllerAdvice(assignableTypes = Seats.Api.class)
    @Order(0)
    static class CatchAll {
        @ExceptionHandler
        ResponseEntity<String> any(Exception e) {
            return ResponseEntity.status(502).body("any");
        }
    }

    @RestControllerAdvice(assignableTypes = Seats.Api.class)
    static class Remedied extends House {
        @ExceptionHandler
        ResponseEntity<String> any(Exception e) throws Exception {
            if (Errors.lead(e).isPresent()) throw e;
            return ResponseEntity.status(502).body("any");
        }
    }

    @RestControllerAdvice(basePackages = "nowhere")
    static class Unremedied extends CatchAll {}

    private static void assertAdoptedAreTheirErrors(App app) throws IOException {
        for (String name : List.of("sold", "checked", "annotated", "stated", "reserved", "wrapped", "carried")) {
            assertThat(app.get("/seats/" + name).body()).as(name).contains("\"status\":409", "\"code\":\"TAKEN\"");
        }
        assertThat(app.get("/seats/unreadable").problem().code()).isEqualTo("NO_ROW");
        assertThat(app.get("/seats/held").body()).isEqualTo("own");
        assertThat(app.get("/seats/other").body()).isEqualTo("any");

        assertThat(app.get("/unlisted/unreadable").problem().status()).isEqualTo(500);
        assertThat(app.log)
                .map(ILoggingEvent::getFormattedMessage)
                .anyMatch(text -> text.contains("unlisted failed with NoRow, which is not in its @Fails"));

        assertThat(new ObjectMapper()
                        .readTree(app.get("/v3/api-docs").body())
                        .at("/paths/~1seats~1{name}/get/responses")
                        .fieldNames())
                .toIterable()
                .contains("404", "409")
                .doesNotContain("403");
    }

    @ParameterizedTest
    @ValueSource(strings = {App.STARTER, "--spring.mvc.problemdetails.enabled=true"})
    void onMvcOnlyAHandlerThatIsMeantForItTakesAnAdoptedException(String options) throws IOException {
        try (App app = new App(options + STRICT, ServletEdge.class, Seats.Api.class, CatchAll.class, House.class)) {
            assertAdoptedAreTheirErrors(app);
            assertThat(app.get("/seats/held-wrapped").body()).isEqualTo("own");
            assertThat(app.get("/seats/held-carried").body()).isEqualTo("own");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {App.STARTER, ""})
    void onWebFluxAWarningNamesARemedyThatWorks(String options) throws IOException {
        try (App app =
                new App(options + STRICT, ReactiveEdge.class, Seats.Api.class, Remedied.class, Unremedied.class)) {
            assertThat(app.log)
                    .map(ILoggingEvent::getFormattedMessage)
                    .filteredOn(text -> text.contains("takes adopted exceptions"))
                    .singleElement()
                    .asString()
                    .contains("Unremedied.any", "if (Errors.lead(e).isPresent()) throw e;");
            assertAdoptedAreTheirErrors(app);
        }
    }

    @Test
    void anObservationHasTheCodeEvenIfAGetterThrew() {
        assertThat(ErrorTags.of(Errors.from(new Seats.RowException())))
                .isEqualTo(new ErrorTags("NO_ROW", "NOT_FOUND", null));
    }
}
