package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.errata.annotations.Fails;
import dev.errata.internal.openapi.StoredMap;
import dev.errata.internal.openapi.StoredMap.Endpoint;
import dev.errata.internal.openapi.StoredMap.Failure;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Timeout(120)
class MappedOpenApiTest {
    private static final Failure MISSING = new Failure(404, "shop.Carrier", "library", "MISSING");

    @TempDir
    Path folder;

    @RestController
    @RequestMapping("shelves/")
    static class Shelves {
        @GetMapping
        String get() {
            return "all";
        }

        @GetMapping("{id}")
        String get(@PathVariable String id) {
            return id;
        }

        @GetMapping("listed")
        @Fails(Library.Busy.class)
        String listed() {
            return "listed";
        }
    }

    private static Endpoint endpoint(String path, String handler, Failure... failures) {
        return new Endpoint("GET", path, Shelves.class.getName() + "#" + handler, List.of(failures));
    }

    private static Failure undeclared(Integer status) {
        return new Failure(status, "shop.SecretException", null, null);
    }

    private URL folderWith(String name, String map) throws IOException {
        Path file = folder.resolve(name).resolve(StoredMap.RESOURCE);
        Files.createDirectories(file.getParent());
        Files.writeString(file, map);
        return folder.resolve(name).toUri().toURL();
    }

    @Test
    void theMapDescribesEndpointsThatHaveNoListAndADamagedOneIsLogged() throws IOException {
        StoredMap map = new StoredMap(List.of(
                endpoint("/shelves/", "get", undeclared(403)),
                endpoint(
                        "/shelves/{id}",
                        "get",
                        MISSING,
                        undeclared(404),
                        undeclared(409),
                        undeclared(500),
                        undeclared(null),
                        new Failure(500, "shop.Carrier", "library", "MISLAID"),
                        new Failure(423, "shop.Carrier", "library", "BUSY"),
                        new Failure(410, "shop.Carrier", "library", "IN_NO_CATALOGUE")),
                endpoint("/shelves/listed", "listed", MISSING, undeclared(409))));
        URL[] folders = {folderWith("damaged", map.write().substring(0, 80)), folderWith("whole", map.write())};

        try (URLClassLoader loader = new URLClassLoader(folders, getClass().getClassLoader());
                App app = new App("", ServletEdge.class, Shelves.class)) {
            ((GenericApplicationContext) app.context).setClassLoader(loader);
            String document = app.get("/v3/api-docs").body();

            JsonNode paths = new ObjectMapper().readTree(document).get("paths");
            JsonNode one = paths.get("/shelves/{id}").at("/get/responses");
            assertThat(one.fieldNames()).toIterable().containsExactlyInAnyOrder("200", "404", "409", "410", "423");
            assertThat(one.get("404").findValuesAsText("$ref")).containsExactly("#/components/schemas/library.Missing");
            assertThat(one.get("409")).hasToString("{\"description\":\"Conflict\"}");
            assertThat(one.get("423").has("content")).isFalse();
            assertThat(paths.get("/shelves/").at("/get/responses").fieldNames())
                    .toIterable()
                    .containsExactly("200", "403");
            assertThat(paths.get("/shelves/listed").at("/get/responses").fieldNames())
                    .toIterable()
                    .containsExactly("200", "429");
            assertThat(document).contains("\"library.Missing\":").doesNotContain("SecretException");
            assertThat(app.log)
                    .filteredOn(event -> event.getFormattedMessage().contains("errata-map.json"))
                    .singleElement()
                    .matches(event -> event.getFormattedMessage().contains("damaged"));
        }
    }
}
