package dev.errata.internal.cli.contract;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.Strictness;
import dev.errata.internal.map.FailureMap;
import dev.errata.internal.map.FailureMap.Endpoint;
import dev.errata.internal.map.FailureMap.Failure;
import dev.errata.internal.map.input.BadInputException;
import dev.errata.internal.map.web.Status;
import dev.errata.internal.map.web.Status.Basis;
import dev.errata.internal.openapi.CatalogueFile;
import dev.errata.internal.openapi.CataloguedError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

class ContractCheckTest {
    private static final Gson JSON =
            new GsonBuilder().setStrictness(Strictness.STRICT).create();
    private static final String SHOP = """
            # The shop 🛒
            openapi: 3.1.0
            info: {title: 'Shop', version: 1.10}
            paths:
              /orders/{id}:
                get:
                  responses:
                    200:
                      description: Found  # always
            """;
    private static final Failure LOCKED = undeclared(409);

    private static List<CataloguedError> errors;

    @TempDir
    Path folder;

    @BeforeAll
    static void readErrors() throws IOException {
        errors = CatalogueFile.read("""
                {"formatVersion": 1, "domain": "shop", "class": "shop.ShopErrors", "errors": [
                  {"code": "NO", "name": "No", "kind": "NOT_FOUND", "status": 404, "template": "no: \\"it\\"\\n# is gone",
                   "fields": [], "parents": []},
                  {"code": "LOST", "name": "Lost", "kind": "NOT_FOUND", "status": 404, "template": "lost",
                   "retryAfter": "delay", "fields": [], "parents": []}]}""".getBytes(UTF_8));
    }

    private static Failure undeclared(Integer status) {
        return new Failure(new Status(status, Basis.EXCEPTION, ""), "shop.SecretException", null, true, List.of());
    }

    private static Failure declared(int index, Basis basis) {
        return new Failure(new Status(404, basis, ""), "shop.SecretException", errors.get(index), true, List.of());
    }

    private ContractCheck check(String document, Endpoint... endpoints) throws IOException {
        Contract contract = Contract.read(Files.writeString(folder.resolve("api.yaml"), document));
        return new ContractCheck(contract, new FailureMap(List.of(endpoints)), errors);
    }

    private static Endpoint order(Failure... failures) {
        return new Endpoint("GET", "/orders/{number}", "shop.Orders#get", List.of(failures));
    }

    private static JsonElement at(String document, String... keys) {
        JsonElement found = document.startsWith("{\"") || document.matches("(?s)\\{\\s+\".*")
                ? JSON.fromJson(document, JsonElement.class)
                : JSON.toJsonTree(new Yaml().load(document));
        for (String key : keys) {
            found = found.getAsJsonObject().get(key);
        }
        return found;
    }

    private static JsonElement response(String document, String status) {
        return at(document, "paths", "/orders/{id}", "get", "responses", status);
    }

    @Test
    void whatIsLackingIsListedAndAddedAfterWhatTheTeamWrote() throws IOException {
        ContractCheck check = check(
                SHOP,
                order(declared(0, Basis.HANDLER), LOCKED, undeclared(302), undeclared(null)),
                new Endpoint("POST", "/carts", "shop.Carts#add", List.of(LOCKED)));

        assertThat(check.report())
                .containsExactly(
                        "GET /orders/{id}",
                        "  404  No",
                        "  409  SecretException",
                        "Not checked:",
                        "  GET /orders/{id} can fail with SecretException, whose status is unknown",
                        "  POST /carts is not in the document",
                        "Operations checked: 1. Responses that lack failures: 2.");
        assertThat(check.completed()).isEqualTo(SHOP + """
                        "404":
                          description: Not Found
                        "409":
                          description: Conflict
                """);
    }

    static Stream<String> layouts() {
        Map<String, Object> tree = new Yaml().load(SHOP);
        DumperOptions wide = new DumperOptions();
        wide.setIndent(4);
        wide.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        DumperOptions flow = new DumperOptions();
        flow.setDefaultFlowStyle(DumperOptions.FlowStyle.FLOW);
        String head = SHOP.substring(0, SHOP.indexOf("      responses:"));
        String tabs = JSON.newBuilder()
                .setFormattingStyle(FormattingStyle.PRETTY.withIndent("\t"))
                .create()
                .toJson(tree);
        return Stream.of(
                SHOP,
                SHOP.strip(),
                SHOP.replace("The shop", "🛒 ".repeat(2000)),
                "\uFEFF" + SHOP.replace("\n", "\r\n"),
                "---\n" + SHOP + "\n   # The end\n...\n",
                SHOP.replace("Found  # always", "|\n            Found\n"),
                SHOP.replace("Found  # always", "|+\n            Found\n").replace("\n", "\r\n"),
                SHOP.replace("'Shop'", "&name Shop").replace("Found", "*name"),
                SHOP + "      tags:\n      - a\n      - [b]\n",
                SHOP + "components:\n",
                SHOP + "components: {}\n",
                SHOP + "components:\n  schemas:\n    Order: {type: object}\n  responses: {}\n",
                head + "      summary: none\n",
                head + "      responses: {}\n",
                head.stripTrailing() + " {}\n",
                new Yaml(wide).dump(tree),
                new Yaml(flow).dump(tree),
                JSON.toJson(tree).replace("/orders/", "\\/orders\\/"),
                tabs,
                tabs.replace("\n", "\r\n"));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyLayoutGetsTheSameResponsesAndLosesNothing(String document) throws IOException {
        Endpoint later = order(declared(0, Basis.DECLARATION), declared(1, Basis.DECLARATION), LOCKED);
        String expected = check(SHOP, later).completed();

        String first = check(document, order(declared(0, Basis.DECLARATION))).completed();
        String second = check(first, later).completed();

        assertThat(response(second, "404")).isEqualTo(withOptionsSwapped(response(expected, "404")));
        assertThat(response(second, "409")).isEqualTo(response(expected, "409"));
        for (String name : List.of("shop.No", "shop.Lost")) {
            assertThat(at(second, "components", "schemas", name))
                    .isNotNull()
                    .isEqualTo(at(expected, "components", "schemas", name));
        }
        assertHolds(at(second), at(document));
        assertThat(second).doesNotContain("Secret").containsSubsequence(document.split("(\\s|\\{}|})+"));
        assertThat(second.replace(document.contains("\r") ? "\r\n" : "\n", "")).doesNotContain("\r", "\n");
        assertThat(check(second, later).isComplete()).isTrue();
        assertThat(check(second, later).completed()).isEqualTo(second);
    }

    /** An error that is added later comes after the earlier one, and not in order of code. */
    private static JsonElement withOptionsSwapped(JsonElement response) {
        var options = at(response.toString(), "content", "application/problem+json", "schema", "oneOf")
                .getAsJsonArray();
        String swapped = "[" + options.get(1) + "," + options.get(0) + "]";
        return at(response.toString().replace(options.toString(), swapped));
    }

    private static void assertHolds(JsonElement whole, JsonElement part) {
        if (part.isJsonObject()) {
            part.getAsJsonObject()
                    .asMap()
                    .forEach((key, value) -> assertHolds(whole.getAsJsonObject().get(key), value));
        } else {
            assertThat(whole).isEqualTo(part);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"3.0.3|{type: string, enum: ['NO']}", "3.1.1|{type: string, const: 'NO'}"})
    void aDeclaredErrorGetsItsSchemaInTheDocumentsVersion(String version, String code) throws IOException {
        String completed = check(SHOP.replace("3.1.0", version), order(declared(0, Basis.DECLARATION)))
                .completed();

        assertThat(at(completed, "components", "schemas", "shop.No", "properties", "code"))
                .isEqualTo(at(code));
        JsonElement content = at(response(completed, "404").toString(), "content", "application/problem+json");
        assertThat(at(content.toString(), "schema", "$ref").getAsString()).isEqualTo("#/components/schemas/shop.No");
        assertThat(at(content.toString(), "examples", "shop.No", "value", "detail")
                        .getAsString())
                .isEqualTo("no: \"it\"\n# is gone");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            GET | /orders/{n:\\d{1,9}}            | []
            GET | /orders/{n:[a-z/\\}]+}/         | []
            GET | /orders/{*rest}                | []
            ANY | /orders/{n}                    | []
            GET | /${shop.base-path:/v1}/orders/{n} | [{url: /v1}]
            GET | /api/v1/orders/{n}             | [{url: 'https://example.com:8443/api/v1/'}]
            GET | /v1/orders/{n}                 | [{url: 'https://example.com'}, {url: '{scheme}://example.com/context/v1'}]
            GET | /orders/{n}                    | [{url: /context}]
            GET | /v2/orders/{n}                 | [{url: '/{version}', variables: {version: {default: v2}}}]
            """)
    void pathsMatchWhateverTheirVariablesAndBase(String method, String path, String servers) throws IOException {
        ContractCheck check = check(
                SHOP + "servers: " + servers,
                new Endpoint(method, path, "shop.Orders#get", List.of(LOCKED)),
                new Endpoint("PUT", path, "shop.Orders#put", List.of(undeclared(403))));

        assertThat(check.report()).contains("  409  SecretException").doesNotContain("  403  SecretException");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            404: {description: Ours}                             | true
            '404': {$ref: '#/components/responses/Ours'}         | true
            404: {$ref: 'other.yaml#/Gone'}                      | true
            404: {$ref: '#/components/responses/Circle'}         | true
            4XX: {description: Ours}                             | true
            default: {description: Ours}                         | true
            <<: *common                                          | true
            5XX: {description: Ours}                             | false
            404: {$ref: '#/components/responses/Other'}          | false
            """)
    void aResponseOrARangeCoversAStatusUnlessItNamesOtherErrors(String response, boolean covers) throws IOException {
        String document = """
                x-common: &common {404: {description: Ours}}
                components:
                  responses:
                    Ours: {description: Ours}
                    Circle: {$ref: '#/components/responses/Circle'}
                    Other: {content: {application/problem+json: {schema: {$ref: '#/components/schemas/shop.Lost'}}}}
                """ + SHOP + "        " + response;

        assertThat(check(document, order(declared(0, Basis.DECLARATION))).isComplete())
                .isEqualTo(covers);
    }

    @Test
    void aPlaceThatIsSharedIsListedAndLeftAlone() throws IOException {
        String document = SHOP.replace("responses:", "responses: &same") + "    put: {responses: *same}\n";

        ContractCheck check = check(document, order(LOCKED));

        assertThat(check.canBeCompleted()).isFalse();
        assertThat(check.report()).anyMatch(line -> line.matches("  409 .*by hand.*"));
        assertThat(check.completed()).isEqualTo(document);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                             | it is empty
            swagger: "2.0"                 | not OpenAPI 3.0 or 3.1
            openapi: 3.2.0                 | it is OpenAPI 3.2.0
            {"openapi": "3.1.0"            | line 1: expected
            a: 1;a: 2                      | line 2: the key a is there twice
            a: &a [*a]                     | no value before *a
            a: 1;---;b: 2                  | line 2: a second document
            openapi: 3.1.0;paths: {/a: {get: {}}} | GET /a has no endpoint; GET /orders/{number} is not in
            """)
    void aDocumentThatCannotBeCheckedIsRefusedWithTheCause(String document, String cause) {
        assertThatThrownBy(() -> check(document.replace(';', '\n'), order(LOCKED)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void deepNestingAndAnotherEncodingAreRefused() throws IOException {
        Path wide = Files.writeString(folder.resolve("wide.yaml"), SHOP, UTF_16);

        assertThatThrownBy(() -> Contract.read(wide)).hasMessageContainingAll("wide.yaml", "UTF-8");
        assertThatThrownBy(() -> check("[".repeat(50_000))).hasMessageContaining("nested more than 200 deep");
    }

    @Test
    void aWriteThatFailsLeavesTheFileAsItWas() throws IOException {
        Path file = Files.writeString(folder.resolve("api.yaml"), SHOP);

        assertThatThrownBy(() -> Contract.write(file, "half a pair \uD83D")).isInstanceOf(BadInputException.class);

        assertThat(folder.toFile().list()).containsExactly("api.yaml");
        assertThat(Files.readString(file)).isEqualTo(SHOP);
        Contract.write(file, "new");
        assertThat(file).hasContent("new");
    }
}
