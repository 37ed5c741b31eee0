package dev.errata.quarkus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.quarkus.Application.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An application whose only dependency is errata-quarkus, under {@code quarkus:dev}. */
class DevModeTest {
    @TempDir
    Path project;

    @Test
    void aChangedDeclarationIsReloaded() throws Exception {
        copy(Path.of("src/test/resources/minimal"));
        List<String> maven = List.of(
                System.getProperty("maven.home") + "/bin/mvn",
                "--batch-mode",
                "--no-transfer-progress",
                "-Dmaven.repo.local=" + System.getProperty("maven.repository"),
                "-Derrata.version=" + System.getProperty("errata.version"),
                "-Dbom.version=" + System.getProperty("quarkus.version"),
                "-Dquarkus.console.enabled=false",
                "-DquarkusRegistryClient=false",
                "-Ddebug=false");
        try (Application minimal = new Application(project, maven, line -> {}, "quarkus:dev")) {
            assertThat(minimal.get("/books/1").body()).isEqualTo("Emma");
            assertThat(minimal.get("/books/2").json().path("detail").asText()).isEqualTo("no book 2");

            replace("NoSuchBook.java", "no book", "we lack");
            awaitAnswer(minimal, "we lack 2");

            replace("NoSuchBook.java", "String isbn();", "String isbn(); int shelf();");
            replace("Books.java", "Error(isbn)", "Error(isbn, 7)");
            awaitAnswer(minimal, "\"shelf\":7");

            Files.writeString(source("Lent.java"), """
                    package minimal;

                    @dev.errata.annotations.Sentinel
                    public interface Lent {}
                    """);
            replace(
                    "Books.java",
                    "Error(isbn, 7)",
                    "Error(isbn, MinimalErrors.isLent(MinimalErrors.ERR_LENT) ? 8 : 0)");
            awaitAnswer(minimal, "\"shelf\":8");

            // No declaration is compiled now, so nothing may be deleted.
            replace("Books.java", "? 8 : 0", "? 9 : 0");
            awaitAnswer(minimal, "\"shelf\":9");
            assertThat(minimal.get("/books/0").json().path("code").asText()).isEqualTo("CLOSED");
            assertThat(minimal.log()).doesNotContain("ERROR", "rc.accessor");
        }
    }

    /** Quarkus looks for changes when a request comes, but not more often than every two seconds. */
    private static void awaitAnswer(Application minimal, String text) throws Exception {
        Answer answer = minimal.get("/books/2");
        for (int tries = 0; tries < 40 && !answer.body().contains(text); tries++) {
            Thread.sleep(250);
            answer = minimal.get("/books/2");
        }
        assertThat(answer.status() + answer.body())
                .as("%s", minimal.log())
                .startsWith("404")
                .contains(text);
    }

    private void replace(String file, String before, String after) throws IOException {
        Files.writeString(source(file), Files.readString(source(file)).replace(before, after));
    }

    private Path source(String file) {
        return project.resolve("src/main/java/minimal").resolve(file);
    }

    private void copy(Path original) throws IOException {
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = project.resolve(original.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }
}
