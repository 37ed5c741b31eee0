package dev.errata.quarkus;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.errata.quarkus.Application.Answer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** An application with its own error body, a catch-all mapper and a root path, and no validation, security or JTA. */
class DeskTest {
    private static Application desk;

    @BeforeAll
    static void start() throws Exception {
        desk = Application.of("desk/target/quarkus-app", line -> {});
    }

    @AfterAll
    static void stop() {
        desk.close();
    }

    @Test
    void theFormatIsWrittenWithTheApplicationsJsonSettings() throws Exception {
        Answer answer = desk.get("/api/closed?q=1");

        assertThat(answer.header("Content-Type")).startsWith("application/json");
        assertThat(answer.body()).isEqualTo("{\"http_status\":409,\"code\":\"CLOSED\",\"path\":\"/api/closed\"}");
        assertThat(desk.get("/elsewhere").body()).startsWith("{\"http_status\":404,");
    }

    @Test
    void aCatchAllTakesAllButDeclaredErrors() throws Exception {
        assertThat(desk.get("/api/bug").status()).isEqualTo(555);
        assertThat(desk.get("/api/stranger").status()).isEqualTo(401);
    }

    @Test
    void theSettingsAreRead() throws Exception {
        assertThat(desk.get("/api/stranger").header("WWW-Authenticate")).isEmpty();
        assertThat(desk.get("/api/unlisted").status()).isEqualTo(500);
    }

    @Test
    void aSecureFieldInAResultStaysHome() throws Exception {
        assertThat(desk.get("/api/member").body()).isEqualTo("{\"name\":\"Ann\"}");
    }

    @Test
    void theDocumentShowsTheFormatsClass() throws Exception {
        JsonNode document = desk.get("/api/q/openapi?format=json").json();

        assertThat(document.at("/paths/~1api~1closed/get/responses/409/content"))
                .hasToString("{\"application/json\":{\"schema\":{\"$ref\":\"#/components/schemas/ApiError\"}}}");
        assertThat(document.at("/components/schemas/ApiError/properties").fieldNames())
                .toIterable()
                .contains("code", "path");
    }
}
