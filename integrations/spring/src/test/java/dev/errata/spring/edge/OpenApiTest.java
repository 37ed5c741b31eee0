package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.errata.internal.spring.openapi.OpenApiConfiguration;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.models.GroupedOpenApi;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportRuntimeHints;

@Timeout(120)
class OpenApiTest {
    private static final String PROBLEM = "application/problem+json";

    /** Returns what is under the names, or null. */
    private static JsonNode at(JsonNode json, String... names) {
        JsonNode found = json;
        for (String name : names) {
            found = found == null ? null : found.get(name);
        }
        return found;
    }

    /** Reads JSON, which as YAML needs fewer quotes. A tilde stands for the start of a reference. */
    private static JsonNode json(String text) {
        try {
            return new YAMLMapper().readTree(text.replace("'~", "'#/components/schemas/"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode responsesOf(JsonNode document, String path) {
        return at(document, "paths", "/library/" + path, "get", "responses");
    }

    private static JsonNode documentOf(String options, String path, Class<?>... sources) {
        try (App app = new App(options, sources)) {
            return json(app.get(path).body());
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {ServletEdge.class, ReactiveEdge.class})
    void listsBecomeResponses(Class<?> stack) {
        try (App app = new App(
                App.STARTER,
                stack,
                LibraryApi.Books.class,
                LibraryApi.Others.class,
                LibraryDesk.Own.class,
                LibraryDesk.Advised.class,
                LibraryDesk.Advice.class,
                LibraryDesk.CatchAll.class,
                LibraryDesk.Remedied.class,
                LibraryDesk.Shapes.class)) {
            JsonNode document = json(app.get("/v3/api-docs").body());

            assertAll(
                    () -> assertListsAreDescribed(document),
                    () -> assertOnlyWhatIsSentIsDescribed(app, document),
                    () -> assertMethodsOfOnePathAreMerged(document),
                    () -> assertOwnEntitiesAreUnwrapped(app, document));
        }
    }

    /** Provokes each error of each endpoint, so that the server itself says which of them are problems. */
    private static void assertOnlyWhatIsSentIsDescribed(App app, JsonNode document) {
        List<String> sent = new ArrayList<>();
        List<String> described = new ArrayList<>();
        for (String desk : List.of("own", "advised", "all", "remedied")) {
            for (String way : List.of("thrown", "later", "returned")) {
                String endpoint = desk + "/" + way;
                Map.of("missing", "404", "busy", "429", "busy?page=0", "400").forEach((request, status) -> {
                    if (String.valueOf(app.get("/library/" + endpoint + "/" + request)
                                    .status())
                            .equals(status)) {
                        sent.add(endpoint + " " + status);
                    }
                    if (at(responsesOf(document, endpoint + "/{name}"), status, "content", PROBLEM) != null) {
                        described.add(endpoint + " " + status);
                    }
                });
            }
        }
        assertThat(sent)
                .contains("own/returned 404", "own/thrown 400", "advised/thrown 429", "remedied/later 404")
                .doesNotContain("own/thrown 404", "advised/later 404", "all/thrown 400");
        assertThat(described).containsExactlyInAnyOrderElementsOf(sent);
    }

    private static void assertMethodsOfOnePathAreMerged(JsonNode document) {
        JsonNode shared = responsesOf(document, "shared");
        assertThat(at(shared, "200", "content", "*/*", "schema", "oneOf"))
                .containsExactlyInAnyOrder(json("{$ref: '~Book'}"), json("{$ref: '~Author'}"));
        assertThat(shared.fieldNames()).toIterable().containsExactlyInAnyOrder("200", "404", "410", "429");
        assertThat(at(shared, "404", "content", PROBLEM, "schema"))
                .isEqualTo(json("{oneOf: [{$ref: '~library.Absent'}, {$ref: '~library.Missing'}]}"));
        JsonNode same = responsesOf(document, "same");
        assertThat(at(same, "200", "content", "*/*", "schema")).isEqualTo(json("{$ref: '~Book'}"));
        assertThat(at(same, "429", "headers", "Retry-After")).isNotNull();
        assertThat(at(same, "429", "content", PROBLEM, "schema")).isEqualTo(json("{$ref: '~library.Busy'}"));
    }

    private static void assertOwnEntitiesAreUnwrapped(App app, JsonNode document) {
        assertThat(json(app.get("/library/reply").body())).isEqualTo(json("[{title: Emma}]"));
        assertThat(at(responsesOf(document, "reply"), "200", "content", "*/*", "schema"))
                .isEqualTo(json("{type: array, items: {$ref: '~Book'}}"));
        for (String path : List.of("tagged", "plain")) {
            assertThat(json(app.get("/library/" + path).body())).isEqualTo(json("{title: Emma}"));
            assertThat(at(responsesOf(document, path), "200", "content", "*/*", "schema"))
                    .as(path)
                    .isEqualTo(json("{$ref: '~Book'}"));
        }
    }

    private static void assertListsAreDescribed(JsonNode document) {
        JsonNode any = responsesOf(document, "any/{name}");
        assertThat(any.fieldNames()).toIterable().containsExactly("200", "404", "410", "429", "500");
        assertThat(at(any, "404", "content", PROBLEM, "schema"))
                .isEqualTo(json("{oneOf: [{$ref: '~library.Absent'}, {$ref: '~library.Missing'}]}"));
        assertThat(at(any, "410", "content", PROBLEM, "schema")).isEqualTo(json("{$ref: '~branch.Missing'}"));
        assertThat(at(any, "500", "content", PROBLEM, "schema")).isEqualTo(json("{$ref: '~dev.errata.ServerFault'}"));
        assertThat(at(any, "429", "headers", "Retry-After", "schema")).isEqualTo(json("{type: integer}"));
        assertThat(at(any, "404", "headers")).isNull();
        assertThat(responsesOf(document, "inherited/{name}").fieldNames())
                .toIterable()
                .containsExactly("200", "404", "429");
        assertThat(responsesOf(document, "thrown/{name}").fieldNames())
                .toIterable()
                .containsExactly("200", "400", "404");
        assertThat(at(document, "paths", "/pets/list", "post", "responses", "400", "content", PROBLEM, "schema"))
                .isEqualTo(json("{$ref: '~dev.errata.InvalidRequest'}"));
        assertThat(document.toString()).doesNotContain("Mislaid", "cardToken", "\"pin\"", "Odd");

        assertSchemasAreTyped(at(document, "components", "schemas"));
        assertResultsAreUnwrapped(document);
        assertStatedResponsesAreKept(responsesOf(document, "stated"));
    }

    private static void assertSchemasAreTyped(JsonNode schemas) {
        JsonNode missing = at(schemas, "library.Missing");
        assertThat(at(missing, "properties", "domain")).isEqualTo(json("{type: string, const: library}"));
        assertThat(at(missing, "properties", "code")).isEqualTo(json("{type: string, const: MISSING}"));
        assertThat(at(missing, "properties", "fields", "properties")).isEqualTo(json("""
                {id: {type: [integer, string]},
                 tried: {type: [array, 'null'], items: {anyOf: [{$ref: '~dev.errata.spring.edge.Library.Shelf.Data'}, {type: 'null'}]}},
                 sizes: {type: [object, 'null'], additionalProperties: {type: [string, 'null'], enum: [SMALL, LARGE, null]}}}"""));
        assertThat(at(missing, "examples")).isEqualTo(json("""
                [{type: 'https://example.com/errors/MISSING', title: 'Not Found', status: 404,
                  detail: 'no {book} 1 for [redacted]', kind: NOT_FOUND, domain: library, code: MISSING,
                  fields: {id: 1, tried: [{row: 1, above: null}], sizes: {}},
                  ancestors: [{domain: library, code: ABSENT}]}]"""));
        assertThat(at(schemas, "dev.errata.spring.edge.Library.Shelf.Data", "properties", "row"))
                .isEqualTo(json("{type: integer}"));
    }

    private static void assertResultsAreUnwrapped(JsonNode document) {
        for (String path : List.of("any/{name}", "later/{name}", "stated")) {
            assertThat(at(responsesOf(document, path), "200", "content", "*/*", "schema"))
                    .as(path)
                    .isEqualTo(json("{$ref: '~Book'}"));
        }
        assertThat(at(responsesOf(document, "inherited/{name}"), "200", "content", "*/*", "schema"))
                .isEqualTo(json("{type: array, items: {$ref: '~Book'}}"));
        assertThat(at(document, "components", "schemas").fieldNames())
                .toIterable()
                .doesNotContain("Ok", "Failure", "Err");
        assertThat(responsesOf(document, "unlisted/{name}")).isEqualTo(json("{'200': {description: OK}}"));
    }

    private static void assertStatedResponsesAreKept(JsonNode stated) {
        assertThat(at(stated, "404", "description").asText()).isEqualTo("ours");
        assertThat(at(stated, "404", "content").fieldNames()).toIterable().containsExactly("text/plain", PROBLEM);
        assertThat(at(stated, "429")).isEqualTo(json("{description: slow, content: {'application/problem+json': {}}}"));
    }

    @Configuration(proxyBeanMethods = false)
    static class Grouped {
        @Bean
        GroupedOpenApi library() {
            return GroupedOpenApi.builder()
                    .group("library")
                    .pathsToMatch("/library/**")
                    .build();
        }
    }

    @Test
    void aGroupOfVersionThreeZeroGetsListsWithoutTheStarter() {
        JsonNode document = documentOf(
                "--springdoc.api-docs.version=openapi_3_0",
                "/v3/api-docs/library",
                ServletEdge.class,
                LibraryApi.Others.class,
                Grouped.class);

        assertThat(responsesOf(document, "thrown/{name}").fieldNames())
                .toIterable()
                .containsExactly("200", "404");
        assertThat(at(responsesOf(document, "stated"), "200").toString()).contains("schemas/Ok");
        JsonNode missing = at(document, "components", "schemas", "library.Missing", "properties");
        assertThat(at(missing, "code")).isEqualTo(json("{type: string, enum: [MISSING]}"));
        assertThat(at(missing, "fields", "properties", "id"))
                .isEqualTo(json("{anyOf: [{type: integer}, {type: string}]}"));
        assertThat(at(missing, "fields", "properties", "tried")).isEqualTo(json("""
                {type: array, nullable: true, items: {$ref: '~dev.errata.spring.edge.Library.Shelf.Data'}}"""));
        assertThat(at(document, "components", "schemas", "dev.errata.spring.edge.Library.Shelf.Data", "nullable"))
                .isEqualTo(json("true"));
        assertThat(document.findValuesAsText("$ref"))
                .noneMatch(reference -> document.at(reference.substring(1)).isMissingNode());
        assertThat(document.findParents("nullable")).allMatch(schema -> schema.has("type"));
    }

    @Test
    void withNoListAndNoStarterOrWhenTurnedOffTheDocumentIsUnchanged() {
        JsonNode with = documentOf("", "/v3/api-docs", ServletEdge.class);
        JsonNode without =
                documentOf(App.STARTER + " --errata.openapi.enabled=false", "/v3/api-docs", ServletEdge.class);

        assertThat(at(with, "paths", "/pets/body")).isNotNull();
        assertThat(at(with, "paths")).isEqualTo(at(without, "paths"));
        assertThat(at(with, "components")).isEqualTo(at(without, "components"));
    }

    @Test
    void aTeamsBeanOfTheSameNameReplacesOurs() {
        OperationCustomizer own = (operation, endpoint) -> operation;

        new WebApplicationContextRunner()
                .withBean("errataErrorDocumenter", OperationCustomizer.class, () -> own)
                .withConfiguration(AutoConfigurations.of(OpenApiConfiguration.class))
                .run(context ->
                        assertThat(context).getBean(OperationCustomizer.class).isSameAs(own));
    }

    @Test
    void aNativeImageKeepsTheCataloguesAndTheirExceptions() {
        RuntimeHints hints = new RuntimeHints();

        BeanUtils.instantiateClass(OpenApiConfiguration.class.getAnnotation(ImportRuntimeHints.class)
                        .value()[0])
                .registerHints(hints, getClass().getClassLoader());

        assertThat(hints)
                .matches(RuntimeHintsPredicates.resource().forResource("META-INF/errata/library.json"))
                .matches(RuntimeHintsPredicates.resource().forResource("META-INF/errata-map.json"))
                .matches(RuntimeHintsPredicates.reflection().onType(LibraryErrors.BusyException.class));
    }
}
