package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Problem;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the application wrote for its client, where Boot's problem details are off. */
@Timeout(120)
class ClientTextsTest {
    private static final String ON_PARAM =
            " --server.error.include-message=on_param --spring.web.error.include-message=on_param";

    @ParameterizedTest
    @ValueSource(classes = {ServletEdge.class, ReactiveEdge.class})
    void aBuiltBodyIsKeptWholeAndAReasonGoesOnlyWhereBootWouldSendIt(Class<?> stack) {
        try (App app = new App(App.STARTER + ON_PARAM, stack)) {
            App.Reply built = app.get("/throw/built");
            assertThat(built.problem().status()).isEqualTo(409);
            assertThat(built.header("X-Trace")).isEqualTo("4bf9");
            assertThat(built.body())
                    .contains(
                            "\"type\":\"urn:seats\"",
                            "\"detail\":\"seat taken\"",
                            "\"seat\":{\"row_name\":\"A\",\"ticket\":9223372036854775807}",
                            "\"code\":42",
                            "\"errors\":[\"taken\"]");
            assertThat(app.get("/throw/built-500").body()).doesNotContain("seat");

            assertThat(app.get("/throw/gone").problem()).isEqualTo(Problem.ofStatus(410));
            assertThat(app.get("/throw/gone?message=false").problem()).isEqualTo(Problem.ofStatus(410));
            assertThat(app.get("/throw/gone?message").problem().detail()).isEqualTo("sold");
            assertThat(app.get("/absent?message").problem()).isEqualTo(Problem.ofStatus(404));
        }
    }
}
