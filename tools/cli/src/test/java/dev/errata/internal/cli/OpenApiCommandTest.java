package dev.errata.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

class OpenApiCommandTest {
    private static final String DOCUMENT = """
            openapi: 3.0.3
            paths:
              /tickets/{id}:
                get:
                  responses:
                    200: {description: The ticket}
            """;

    @TempDir
    Path folder;

    private final StringWriter printed = new StringWriter();

    @RestController
    static class Tickets {
        @GetMapping("/tickets/{number:\\d+}")
        String get() {
            throw new ResponseStatusException(HttpStatus.GONE);
        }
    }

    private int run(String... arguments) {
        return Main.run(new PrintWriter(printed), new PrintWriter(printed), arguments);
    }

    @Test
    void aDocumentFailsTheCheckUntilItIsCompletedInPlace() throws IOException {
        Path file = Files.writeString(folder.resolve("api.yaml"), DOCUMENT);
        String spec = "--spec=" + file;
        String classes = folder.toString();
        assertThat(run("openapi", spec, "--output=" + file, classes)).isEqualTo(2);
        try (InputStream bytes = Tickets.class.getResourceAsStream("OpenApiCommandTest$Tickets.class")) {
            Files.copy(bytes, folder.resolve("Tickets.class"));
        }

        assertThat(run("openapi", spec, classes)).isEqualTo(1);
        assertThat(printed.toString()).containsSubsequence("GET /tickets/{id}", "410  ResponseStatusException");
        assertThat(file).hasContent(DOCUMENT);

        assertThat(run("openapi", spec, "--output=" + file, classes)).isZero();
        assertThat(file).hasContent(DOCUMENT + "        \"410\":\n          description: Gone\n");
        assertThat(run("openapi", spec, classes)).isZero();
    }
}
