package dev.errata.quarkus;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.errata.quarkus.Application.Answer;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An application with every extension that Errata knows, and with its own mappers, filters, security and settings. */
class LibraryTest {
    private static final String EMMA = "{\"isbn\":\"1\",\"short_title\":\"Emma\",\"pages\":7}";

    private static Application library;

    @BeforeAll
    static void start() throws Exception {
        library = Application.of("library/target/quarkus-app", line -> {}, "-Derrata.clients.typed=true");
    }

    @AfterAll
    static void stop() {
        library.close();
    }

    /** Checks that the answer is a problem that the customizer has seen, and that nothing private is in it. */
    private static JsonNode problem(int status, Answer answer) throws IOException {
        assertThat(answer.status()).as("%s", answer).isEqualTo(status);
        assertThat(answer.header("Content-Type")).as("%s", answer).startsWith("application/problem+json");
        assertThat(answer.header("X-Frame-Options")).isEqualTo("DENY");
        assertThat(answer.body()).doesNotContain("private-");
        assertThat(answer.json().path("status").asInt()).isEqualTo(status);
        assertThat(answer.json().path("branch").asText()).isEqualTo("north");
        return answer.json();
    }

    @Test
    void typedClientsRollbackAndOpenApiCanBeOff() throws Exception {
        try (Application off = Application.of("library/target/switched-off", line -> {})) {
            assertThat(off.get("/orders/seen/listed/2").body()).startsWith("ClientWebApplicationException true");
            assertThat(off.get("/loans/result/no").status()).isEqualTo(409);
            assertThat(off.get("/loans").body()).isEqualTo("committed");
            assertThat(off.get("/q/openapi").body()).contains("/books/{isbn}").doesNotContain("problem+json");
        }
    }

    @Nested
    class Answers {
        @ParameterizedTest
        @ValueSource(
                strings = {
                    "books",
                    "thrown",
                    "failed-uni",
                    "failed-stage",
                    "uni",
                    "stage",
                    "rest",
                    "uni-rest",
                    "response",
                    "result-rest",
                    "annex"
                })
        void aValueIsWrittenAndAFailureIsItsProblem(String container) throws Exception {
            Answer found = library.get("/" + container + "/1");
            Answer missing = library.get("/" + container + "/2");

            assertThat(found.status()).isEqualTo(200);
            assertThat(found.header("Content-Type")).startsWith("application/json");
            assertThat(found.body()).isEqualTo(EMMA);
            assertThat(problem(404, missing).path("fields")).hasToString("{\"isbn\":\"2\"}");
            assertThat(missing.header("X-Filtered")).isEqualTo("404");
        }

        @Test
        void anOkHasTheMediaTypeStatusAndHeadersOfItsValue() throws Exception {
            Answer title = library.get("/title/1");

            assertThat(title.status()).isEqualTo(203);
            assertThat(title.header("Content-Type")).startsWith("text/plain");
            assertThat(title.header("Cache-Control")).contains("max-age=60");
            assertThat(title.body()).isEqualTo("Emma");
            assertThat(library.get("/all/1").body()).isEqualTo("[" + EMMA + "]");
            assertThat(library.get("/nothing/1").status()).isEqualTo(204);
            assertThat(library.send("DELETE", "/shelves/1", "").status()).isEqualTo(204);
        }

        @Test
        void anOkHasTheWriterOfItsValue() throws Exception {
            assertThat(library.get("/scan").body()).isEqualTo("PDF");
            assertThat(library.get("/media").body()).isEqualTo("[{\"@type\":\"Film\",\"minutes\":90}]");
            problem(406, library.get("/books/1", "Accept", "text/plain"));
            problem(406, library.get("/title/1", "Accept", "application/xml"));
        }

        @Test
        void aFailureLosesTheHeadersOfASuccessAndHasItsOwn() throws Exception {
            Answer title = library.get("/title/2", "Accept", "text/plain");
            Answer rest = library.get("/rest/2");
            Answer fast = library.send("DELETE", "/shelves/fast", "");

            problem(404, title);
            assertThat(title.header("Cache-Control")).isEmpty();
            assertThat(rest.header("Location")).isEmpty();
            assertThat(rest.header("X-Shelf")).isEqualTo("top");
            problem(429, fast);
            assertThat(fast.header("Retry-After")).isEqualTo("7");
            assertThat(library.get("/fail/stranger").header("WWW-Authenticate")).isEqualTo("Bearer");
        }

        @ParameterizedTest
        @CsvSource({
            "/fail/wrapped, 409, LENT",
            "/fail/over-status, 409, LENT",
            "/fail/under-status, 410, ''",
            "/fail/adopted, 400, DAMAGED",
            "/fail/mapped, 409, LENT",
            "/fail/own-json, 400, ''",
            "/route, 409, LENT",
            "/books/1?lent, 409, LENT",
            "/multi/2, 404, NO_SUCH_BOOK",
            "/problem, 410, ''",
            "/nowhere, 404, ''",
            "/pets, 405, ''",
            "/send-error/503, 503, ''",
            "/invalid-answer, 500, ''"
        })
        void everyFailureIsAProblem(String path, int status, String code) throws Exception {
            assertThat(problem(status, library.get(path)).path("code").asText()).isEqualTo(code);
        }

        @Test
        void aMapperForAnErrorsClassTakesItEvenWhenItIsWrapped() throws Exception {
            assertThat(library.get("/fail/handled").body()).isEqualTo("ask at the desk");
        }

        @Test
        void aFaultIsLoggedOnceUnderItsId() throws Exception {
            String id = problem(500, library.get("/fail/bug")).path("instance").asText();

            assertThat(library.awaitLog(id))
                    .containsOnlyOnce(id)
                    .doesNotContain("/fail/bug failed")
                    .containsPattern("ERROR \\[dev.errata.quarkus].*" + id);
        }

        @Test
        void aBrowserKeepsQuarkussPageForAFault() throws Exception {
            assertThat(library.get("/throw/BUG", "Accept", "text/html,*/*").header("Content-Type"))
                    .doesNotContain("problem");
            problem(404, library.get("/nowhere", "Accept", "text/html,*/*"));
            problem(409, library.get("/route", "Accept", "text/html,*/*"));
        }

        @Test
        void theDetailIsTranslated() throws Exception {
            Answer answer = library.get("/books/2", "Accept-Language", "de");

            assertThat(problem(404, answer).path("detail").asText()).isEqualTo("kein Buch 2");
            assertThat(answer.header("Content-Language")).isEqualTo("de");
        }
    }

    @Nested
    class BadInput {
        @Test
        void aMultipartBodyThatBreaksOffIsUnreadable() throws Exception {
            Answer answer =
                    library.send("POST", "/upload", "--b\r\n", "Content-Type", "multipart/form-data; boundary=b");

            assertThat(problem(400, answer).findValuesAsText("constraint")).containsExactly("Readable");
        }

        @Test
        void shortFormsOfParametersHaveTheClientsNames() throws Exception {
            JsonNode problem = problem(400, library.get("/catalogue?per-page=10", "Depth", "10", "Max-Count", "10"));

            assertThat(problem.findValuesAsText("field")).containsExactly("Depth", "Max-Count", "per-page");
        }

        @ParameterizedTest
        @CsvSource(
                delimiter = '|',
                value = {
                    "POST | /books | {\"short_title\":\"\"} | [shelf-name, short_title] [NotBlank, NotBlank]",
                    "POST | /books | {\"pages\":\"private-many\"} | [pages] [Type]",
                    "POST | /books | { | [] [Readable]",
                    "POST | /pets | {\"age\":-1} | [] [Accepted]",
                    "GET | /pets/0 | '' | [id] [Min]",
                    "GET | /page?size=10 | '' | [size] [Max]",
                    "GET | /service?count=0 | '' | [count] [Min]"
                })
        void isAnInvalidRequestWithTheClientsNames(String method, String path, String body, String expected)
                throws Exception {
            JsonNode problem = problem(400, library.send(method, path, body, "Content-Type", "application/json"));

            assertThat(problem.path("code").asText()).isEqualTo("INVALID_REQUEST");
            assertThat(problem.findValuesAsText("field") + " " + problem.findValuesAsText("constraint"))
                    .isEqualTo(expected);
        }
    }

    @Nested
    class Security {
        private static final String ANN = "Basic YW5uOnB3";
        private static final String WRONG_PASSWORD = "Basic YW5uOm5v";

        @ParameterizedTest
        @ValueSource(strings = {"/staff", "/staff/office", "/admin"})
        void aStrangerGetsAProblemWithTheChallenge(String path) throws Exception {
            Answer answer = library.get(path);

            problem(401, answer);
            assertThat(answer.header("WWW-Authenticate")).isEqualToIgnoringCase("basic");
        }

        @ParameterizedTest
        @ValueSource(strings = {"/staff", "/staff/office", "/admin"})
        void aWrongPasswordOrRoleIsAProblem(String path) throws Exception {
            Answer wrong = library.get(path, "Authorization", WRONG_PASSWORD);

            problem(401, wrong);
            assertThat(wrong.header("WWW-Authenticate")).isEqualToIgnoringCase("basic");
            problem(403, library.get(path, "Authorization", ANN));
        }
    }

    @Nested
    class Transactions {
        @ParameterizedTest
        @CsvSource({
            "result/ok, 200, committed",
            "result/no, 409, rolled back",
            "new/ok, 200, committed",
            "new/no, 409, rolled back",
            "uni/ok, 200, committed",
            "uni/no, 409, rolled back",
            "stage/ok, 200, committed",
            "stage/no, 409, rolled back",
            "joined/ok, 200, committed",
            "joined/no, 200, rolled back",
            "excused, 409, committed",
            "adopted, 400, committed"
        })
        void aReturnedFailureRollsBack(String path, int status, String outcome) throws Exception {
            assertThat(library.get("/loans/" + path).status()).isEqualTo(status);
            assertThat(library.get("/loans").body()).isEqualTo(outcome);
        }
    }

    @Nested
    class Clients {
        @ParameterizedTest
        @ValueSource(strings = {"find", "uni", "stage", "all", "built", "blocking", "annex"})
        void aMethodCanReturnAResult(String call) throws Exception {
            assertThat(seen(call + "/1")).isEqualTo("ok Book[isbn=1, shortTitle=Emma, pages=7]");
            assertThat(seen(call + "/2")).isEqualTo("failure true");
        }

        @Test
        void theBodyIsReadAsTheValuesTypeOrIsAFailure() throws Exception {
            assertThat(seen("title/1")).isEqualTo("ok Emma");
            assertThat(seen("cached/2")).isEqualTo("ok Persuasion");
            assertThat(seen("garbled/1")).isEqualTo("failure false");
        }

        @Test
        void aStreamStillFlowsOrFails() throws Exception {
            assertThat(seen("multi/1")).isEqualTo("Emma");
            assertThat(seen("multi/2")).startsWith("ClientWebApplicationException");
        }

        @Test
        void noBodyIsASuccessAndABrokenConnectionIsAFailure() throws Exception {
            assertThat(seen("nothing/1")).isEqualTo("ok null");
            assertThat(seen("hang-up/1")).isEqualTo("failure false");
        }

        @ParameterizedTest
        @ValueSource(strings = {"unlisted", "response"})
        void quarkussExceptionHoldsTheReceivedErrorAndTheBody(String call) throws Exception {
            assertThat(seen(call + "/2"))
                    .startsWith("ClientWebApplicationException true {")
                    .contains("NO_SUCH_BOOK");
        }

        @Test
        void aListedErrorIsThrownAsItsOwnClass() throws Exception {
            assertThat(seen("listed/2")).startsWith("typed {");
            assertThat(seen("listed-later/2")).startsWith("typed {");
        }

        @Test
        void theClientsOwnMapperAndSettingsComeFirst() throws Exception {
            assertThat(seen("gone/1")).isEqualTo("UnsupportedOperationException false");
            assertThat(seen("gone-result/1")).contains("own mapper");
            assertThat(seen("lenient/2")).isEqualTo("status 404");
        }

        @ParameterizedTest
        @ValueSource(strings = {"find", "listed", "unlisted", "staff"})
        void aSuppliersAnswerIsNotSentOn(String call) throws Exception {
            Answer answer = library.get("/orders/passed/" + call);

            assertThat(problem(500, answer).has("code")).isFalse();
            assertThat(answer.header("WWW-Authenticate")).isEmpty();
        }

        private static String seen(String call) throws Exception {
            return library.get("/orders/seen/" + call).body();
        }
    }

    @Nested
    class OpenApi {
        private static final String PROBLEM = "/content/application~1problem+json";

        @Test
        void eachListedErrorIsAResponse() throws Exception {
            JsonNode document = document();
            JsonNode remove = responses(document, "/shelves/{isbn}", "delete");

            assertThat(remove.fieldNames()).toIterable().containsExactlyInAnyOrder("204", "404", "409", "429");
            assertThat(remove.at("/404" + PROBLEM + "/schema/$ref").asText()).endsWith("/library.NoSuchBook");
            assertThat(remove.at("/409" + PROBLEM + "/schema/oneOf")).hasSize(2);
            assertThat(remove.at("/409/description").asText()).isEqualTo("Somebody has it");
            assertThat(remove.at("/429/headers/Retry-After/schema/type").asText())
                    .isEqualTo("integer");
            JsonNode schema = document.at("/components/schemas/library.NoSuchBook/properties");
            assertThat(schema.at("/code/const").asText()).isEqualTo("NO_SUCH_BOOK");
            assertThat(schema.at("/fields/properties").fieldNames())
                    .toIterable()
                    .containsExactly("isbn");
            assertThat(responses(document, "/books", "post")
                            .at("/400" + PROBLEM + "/schema/$ref")
                            .asText())
                    .endsWith("/dev.errata.InvalidRequest");
        }

        @Test
        void aResultIsDescribedAsItsValue() throws Exception {
            JsonNode document = document();

            for (String container : new String[] {"books", "uni", "stage", "rest", "uni-rest", "result-rest"}) {
                assertThat(responses(document, "/" + container + "/{isbn}", "get")
                                .at("/200/content/application~1json/schema/$ref")
                                .asText())
                        .as(container)
                        .isEqualTo("#/components/schemas/Book");
            }
            assertThat(responses(document, "/title/{isbn}", "get").findValues("text/plain"))
                    .hasToString("[{\"schema\":{\"type\":\"string\"}}]");
            assertThat(responses(document, "/nothing/{isbn}", "get").fieldNames())
                    .toIterable()
                    .containsExactly("204");
            assertThat(document.toString()).doesNotContain("schemas/Result", "x-quarkus");
        }

        private static JsonNode document() throws Exception {
            return library.get("/q/openapi?format=json").json();
        }

        private static JsonNode responses(JsonNode document, String path, String verb) {
            return document.path("paths").path(path).path(verb).path("responses");
        }
    }
}
