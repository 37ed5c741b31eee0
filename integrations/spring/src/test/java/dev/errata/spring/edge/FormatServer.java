package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a format does on MVC and on WebFlux alike. The application writes JSON names in snake case. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class FormatServer {
    final App app;

    FormatServer(Class<?>... sources) {
        app = new App(App.STARTER, sources);
    }

    @AfterAll
    void stop() {
        app.close();
    }

    @ParameterizedTest
    @CsvSource({
        "/throw/missing,404",
        "/throw/mapped,404",
        "/throw/plain,500",
        "/throw/gone,410",
        "/throw/handler-returns,404",
        "/return/failure,404",
        "/return/problem,404",
        "/future/failure,404",
        "/mono-error/fast,429",
        "/csv,400",
        "/pets/body,405",
        "/absent/a%20b,404",
        "/admin,401",
        "/token,401",
        "/orders?filter=plain,500"
    })
    void everyAnswerHasTheFormat(String target, int status) {
        App.Reply reply = app.get(target);

        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.header("Content-Type")).isEqualTo("application/json");
        assertThat(reply.header("X-Trace")).isEqualTo("4bf9");
        assertThat(reply.body())
                .startsWith("{\"http_status\":" + status)
                .contains("\"call\":\"GET " + target.replaceAll("\\?.*", "") + "\"", "\"region\":\"north\"")
                .doesNotContain("private");
        assertThat(app.log.stream().filter(event -> event.getLoggerName().startsWith("dev.errata")))
                .hasSize(status == 500 ? 1 : 0);
    }

    @Test
    void theFormatSeesTranslationsViolationsAndWhatTheApplicationBuilt() {
        assertThat(app.get("/throw/missing", "Accept-Language", "de").body()).contains("Auftrag 7 gibt's nicht");
        assertThat(app.post("/pets/body", "{}").body()).contains("POST /pets/body", "\"fields\":[\"last_name\"]");
        assertThat(app.get("/throw/built").body())
                .contains("\"text\":\"seat taken\"", "\"row_name\":\"A\"", "\"code\":42", "\"errors\":[\"taken\"]");
    }

    @Test
    void theDocumentShowsTheFormatsTypeAndItsOwnExamples() throws IOException {
        JsonNode document = new ObjectMapper().readTree(app.get("/v3/api-docs").body());
        JsonNode content = document.at("/paths/~1house/get/responses/404/content");

        assertThat(content.fieldNames()).toIterable().containsExactly("application/json");
        assertThat(content.at("/application~1json/schema/$ref").asText()).isEqualTo("#/components/schemas/HouseError");
        assertThat(document.at("/components/schemas/HouseError/properties").has("text"))
                .isTrue();
        assertThat(content.at("/application~1json/examples/edge.Missing/value").toString())
                .startsWith("{\"http_status\":404,\"error\":\"MISSING\",\"text\":\"no order 1\"");
        assertThat(document.at("/paths/~1house/get/responses/503/content/application~1json/examples")
                        .fieldNames())
                .toIterable()
                .containsExactly("edge.StoreDown");
        assertThat(document.toString()).doesNotContain("problem+json");
    }

    @ParameterizedTest
    @CsvSource({"throw,cannot be made", "null,returned null", "write,cannot be written"})
    void aBrokenFormatGivesTheStandardProblemAndIsLogged(String how, String why) {
        assertThat(app.get("/throw/missing", "X-Break", how).problem().code()).isEqualTo("MISSING");
        assertThat(app.log).singleElement().satisfies(event -> {
            assertThat(event.getMessage()).contains("ErrorFormat", "HouseError");
            assertThat(event.getThrowableProxy().getMessage()).contains(why);
        });
    }
}
