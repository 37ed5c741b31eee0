package dev.errata.internal.spring.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

class CataloguesTest {
    interface Gone {}

    private static final String RELEASED = """
            {"formatVersion": 1, "domain": "old", "class": "dev.errata.internal.spring.openapi.OldErrors", "errors": [
              {"code": "GONE", "name": "Gone", "sentinel": true, "kind": "NOT_FOUND", "status": 410, "template": "gone",
               "fields": [], "parents": []},
              {"code": "MOVED", "name": "Déplacé", "sentinel": false, "kind": "NOT_FOUND", "status": 410, "template": "to {to}",
               "fields": [{"name": "to", "type": "java.lang.String", "sensitive": false},
                          {"name": "key", "type": "java.lang.String", "sensitive": true}],
               "parents": [{"domain": "old", "code": "GONE"}]}]}
            """;

    private static Catalogues cataloguesOf(String... files) {
        return new Catalogues(new PathMatchingResourcePatternResolver() {
            @Override
            public Resource[] getResources(String pattern) {
                return Stream.of(files)
                        .map(text -> new ByteArrayResource(text.getBytes(UTF_8)))
                        .toArray(Resource[]::new);
            }
        });
    }

    @Test
    void aCatalogueOfTheFirstReleaseGivesErrorsWithUntypedFields() {
        List<CataloguedError> errors = cataloguesOf(RELEASED).coveredBy(List.of(Gone.class));

        assertThat(errors).map(SchemaNames::of).containsExactly("old.Gone", "old.D_e9_plac_e9_");
        assertThat(errors.get(1).schema()).hasToString("{\"type\":\"object\",\"properties\":{\"to\":{}}}");
    }

    @Test
    void aDamagedCatalogueAndAnUnknownErrorCostOnlyThemselves() {
        Catalogues catalogues = cataloguesOf("", "{\"errors\": [{}]}", "[1", RELEASED);

        assertThat(catalogues.coveredBy(List.of(Runnable.class, Gone.class))).hasSize(2);
    }
}
