package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Problem;
import dev.errata.http.RequestErrors;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With the starter's properties, every failure is a problem. */
abstract class StarterServer extends AnyServer {
    StarterServer(Class<?> stack) {
        super(new App(
                App.STARTER + " --spring.mvc.problemdetails.enabled=true --spring.webflux.problemdetails.enabled=true",
                stack));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/throw/plain", "/throw/eof", "/orders?filter=plain", "/pets/service-result"})
    void anythingElseIsABare500(String path) {
        Problem problem = app.get(path).problem();

        assertThat(problem.toMap())
                .containsOnlyKeys("type", "title", "status", "kind", "instance")
                .containsEntry("status", 500);
        assertThat(app.log).hasSize(1);
    }

    @Test
    void springsRefusalsKeepTheirStatusAndHeaders() {
        App.Reply wrongMethod = app.post("/orders", "");
        App.Reply wrongType = app.send("POST", "/pets/body", "x", "Content-Type", "text/plain");

        assertThat(wrongMethod.problem()).isEqualTo(Problem.ofStatus(405));
        assertThat(wrongMethod.header("Allow")).contains("GET");
        assertThat(wrongType.problem()).isEqualTo(Problem.ofStatus(415));
        assertThat(wrongType.header("Accept")).contains("application/json");
        assertThat(app.get("/absent").problem()).isEqualTo(Problem.ofStatus(404));
    }

    @Test
    void whatBootsProblemDetailsWouldSendIsKept() {
        assertThat(app.get("/throw/gone").problem())
                .isEqualTo(Problem.ofStatus(410).withDetail("sold"));
        assertThat(app.get("/throw/built-500").problem().detail()).isEqualTo("seat taken");
    }

    @Test
    void securitysRefusalsKeepTheirChallenge() {
        assertThat(app.get("/admin").problem()).isEqualTo(Problem.ofStatus(401));
        assertThat(app.get("/admin").header("WWW-Authenticate"))
                .startsWith("Basic")
                .doesNotContain("Bearer");
        assertThat(app.get("/admin", App.LOGGED_IN).problem()).isEqualTo(Problem.ofStatus(403));
        assertThat(app.get("/throw/no-lead-denied", App.LOGGED_IN).problem()).isEqualTo(Problem.ofStatus(403));
        assertThat(app.get("/token").problem()).isEqualTo(Problem.ofStatus(401));
        assertThat(app.get("/token").header("WWW-Authenticate")).isEqualTo("Bearer");
    }

    @ParameterizedTest
    @CsvSource({"/absent,404", "/throw/plain,500", "/throw/eof,500", "/csv,400"})
    void aBrowserGetsTheErrorPageUnlessTheErrorIsDeclared(String path, int status) {
        String[] browser = {"Accept", "text/html,application/xhtml+xml,*/*;q=0.8"};

        assertThat(app.get(path, browser).status()).isEqualTo(status);
        assertThat(app.get(path, browser).header("Content-Type")).startsWith("text/html");
        assertThat(app.get("/throw/missing", browser).problem().code()).isEqualTo("MISSING");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/return/ok|200|{\"id\":7}",
                "/future/ok|200|{\"id\":7}",
                "/mono/ok|200|{\"id\":7}",
                "/csv?ok=true|201|a,b",
                "/orders|202|[{\"id\":7}]",
                "/inner-entity|202|{\"id\":7}",
                "/nothing|200|''"
            })
    void anOkIsItsValue(String path, int status, String body) {
        App.Reply reply = app.get(path);

        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.body()).isEqualTo(body);
    }

    @Test
    void aFailureUnderAChosenStatusHasItsOwn() {
        assertThat(app.get("/return/chosen").problem()).isEqualTo(Problem.of(Edge.ERR_MISSING));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            body|{"pets":[{},{"birth_date":"2999-01-01","called":"private"}]}|last_name NotBlank, pets[1].birth_date Past, pets[1].called Size
            body|{"last_name":"a","pets_by_room":{"a.b":{"called":"private"}}}|pets_by_room[a.b].called Size
            body|{"pets":[{"birth_date":"private"}]}|pets[0].birth_date Type
            body|{"pets":"private"}|pets Type
            body|{"pets":[{"called":private|' Readable'
            body|''|' Readable'
            list?page_size=0|[{},{"called":"private"}]|[1].called Size, page_size Min
            list?page_size=private|[]|page_size Type
            list|[]|page_size Required
            service?copies=0|{"pets":[{"birth_date":"2999-01-01"}]}|copies Min, last_name NotBlank, pets[0].birth_date Past
            query?pageSize=0|''|pageSize Min
            query?pageSize=private|''|pageSize Type
            """)
    void badInputIsOneErrorThatNamesFieldsAsTheClientDid(String path, String json, String violations) {
        Problem problem = app.post("/pets/" + path, json).problem();

        assertThat(List.of(problem.status(), problem.domain(), problem.code()))
                .isEqualTo(List.of(400, "dev.errata", "INVALID_REQUEST"));
        assertThat(RequestErrors.asInvalidRequest(problem.toErr()).orElseThrow().violations())
                .allSatisfy(violation -> assertThat(violation.message()).isNotBlank())
                .map(violation -> violation.field() + " " + violation.constraint())
                .containsExactly(violations.split(", ", -1));
    }
}
