package dev.errata.internal.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.internal.http.Json;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CataloguesTest {
    interface Gone {}

    private static final String RELEASED = """
            {"formatVersion": 1, "domain": "old", "class": "dev.errata.internal.openapi.OldErrors", "errors": [
              {"code": "GONE", "name": "Gone", "sentinel": true, "kind": "NOT_FOUND", "status": 410, "template": "gone",
               "fields": [], "parents": []},
              {"code": "MOVED", "name": "Déplacé", "sentinel": false, "kind": "NOT_FOUND", "status": 410, "template": "to {to}",
               "fields": [{"name": "to", "type": "java.lang.String", "sensitive": false},
                          {"name": "key", "type": "java.lang.String", "sensitive": true}],
               "parents": [{"domain": "old", "code": "GONE"}]}]}
            """;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Catalogues cataloguesOf(String... texts) throws IOException {
        List<URL> files = new ArrayList<>();
        for (String text : texts) {
            files.add(Files.writeString(folder.resolve(files.size() + ".json"), text)
                    .toUri()
                    .toURL());
        }
        return new Catalogues(files, warnings::add);
    }

    @Test
    void aCatalogueOfTheFirstReleaseGivesErrorsWithUntypedFields() throws IOException {
        Catalogues catalogues = cataloguesOf(RELEASED);
        List<CataloguedError> errors = catalogues.coveredBy(List.of(Gone.class));

        assertThat(errors).map(SchemaNames::of).containsExactly("old.Gone", "old.D_e9_plac_e9_");
        for (Dialect dialect : Dialect.values()) {
            ErrorResponse gone =
                    ErrorResponse.allOf(errors, catalogues, dialect).get(0);
            assertThat(Json.write(gone.components().get("old.D_e9_plac_e9_")))
                    .contains("\"fields\":{\"type\":\"object\",\"properties\":{\"to\":{}}}");
            assertThat(((Map<?, ?>) gone.examples().get("old.D_e9_plac_e9_")).get("detail"))
                    .isEqualTo("to to");
        }
    }

    @Test
    void aHintIsInTheSchemaAndTheExampleOfItsErrorAlone() throws IOException {
        String hinted = RELEASED.replace("\"to {to}\",", "\"to {to}\", \"hint\": \"ask {to} with {{{key}}}\",");
        ErrorResponse gone = responseOf(hinted);

        assertThat(Json.write(gone.components().get("old.D_e9_plac_e9_"))).contains("\"hint\":{\"type\":\"string\"");
        assertThat(((Map<?, ?>) gone.examples().get("old.D_e9_plac_e9_")).get("hint"))
                .isEqualTo("ask to with {[redacted]}");
        assertThat(Json.write(gone.components().get("old.Gone"))).doesNotContain("hint");
        assertThat(responseOf(hinted.replace("NOT_FOUND", "UNKNOWN"))
                        .components()
                        .toString())
                .doesNotContain("hint");
    }

    private ErrorResponse responseOf(String catalogue) throws IOException {
        Catalogues catalogues = cataloguesOf(catalogue);
        return ErrorResponse.allOf(catalogues.coveredBy(List.of(Gone.class)), catalogues, Dialect.OPENAPI_3_1)
                .get(0);
    }

    @Test
    void aDamagedCatalogueAndAnUnknownErrorCostOnlyThemselves() throws IOException {
        Catalogues catalogues = cataloguesOf("", "{\"errors\": [{}]}", "[1", RELEASED);

        assertThat(catalogues.coveredBy(List.of(Runnable.class, Runnable.class, Gone.class)))
                .hasSize(2);
        assertThat(warnings).hasSize(4);
        assertThat(warnings.get(1)).contains("1.json", "\"formatVersion\" is missing");
        assertThat(warnings.get(3)).contains("java.lang.Runnable, which is in no catalogue");
    }
}
