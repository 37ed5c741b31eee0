package dev.errata.spring.edge;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Problem;
import dev.errata.http.RequestErrors;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A violation names the place as the client wrote it, and says what is really wrong there. */
@Timeout(120)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ViolationsTest {
    private static final String OPTIONS =
            App.STARTER + " --spring.jackson.deserialization.fail-on-null-for-primitives=true";

    private final App mvc = new App(OPTIONS, ServletEdge.class);
    private final App flux = new App(OPTIONS, ReactiveEdge.class);

    @AfterAll
    void stop() {
        mvc.close();
        flux.close();
    }

    private static String violations(App app, String path, String json) {
        Problem problem = app.post("/pets/" + path, json).problem();

        assertThat(problem.status()).isEqualTo(400);
        return RequestErrors.asInvalidRequest(problem.toErr()).orElseThrow().violations().stream()
                .map(violation -> violation.field() + " " + violation.constraint())
                .collect(joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            page?page-size=10|''|page-size Max
            page?page-size=private|''|page-size Type
            page?age-range.at-most=private|''|age-range.at-most Type
            page?age-range.at-most=10|''|age-range.at-most Max
            page-and-more?page-size=10&copies=0|''|copies Min, page-size Max
            page-service?age-range.at-most=10|''|age-range.at-most Max
            chip|{}|chip_id Required
            chip|{"chip_id":[]}|chip_id Type
            chip|{"chip_id":"private"}|' Accepted'
            kit|{"chips":[{"chip_id":"a"},{}]}|chips[1].chip_id Required
            kit|{"chips":[{"chip_id":"private"}]}|chips[0] Accepted
            kit|{"collar":{"size":1}}|collar.size Accepted
            kit|{"collar":{"size":12345678901}}|collar.size Type
            kit|{"label":null}|label Required
            kit|{"toy":{}}|toy.sort Required
            kit|{"toy":{"sort":"private"}}|toy Type
            kit|{"toy":{"sort":"ball"}}|toy.bounces Required
            kit|{"toy":{"sort":"ball","bounces":"Missing private"}}|toy.bounces Type
            """)
    void onMvcAndWebFlux(String path, String json, String expected) {
        assertThat(violations(mvc, path, json)).isEqualTo(expected);
        assertThat(violations(flux, path, json)).isEqualTo(expected);
    }

    /** WebFlux does not convert a model attribute from one value. */
    @Test
    void textForAModelAttributeHasTheWrongType() {
        assertThat(violations(mvc, "owned?owner=" + new UUID(1, 2) + "&vet=private", ""))
                .isEqualTo("vet Type");
    }
}
