package dev.errata.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class MainTest {
    private static final String DEPOT = "target/test-classes/depot";
    private static final String MAP = """
            DELETE /dépôt/{id}                Parcels.discard
              404  Parcels$Expired            Parcels.java:29
              404  Parcels$Lost               Parcels.java:35
              500  Parcels$Jammed             Parcels.java:29   nothing handles it
            GET /dépôt/{id}                   Parcels.find
              404  Parcels$Lost               Parcels.java:35
            2 endpoints; 1 can answer 500 with an exception of your own
            """;

    @TempDir
    Path folder;

    private Run inNewJvm(String option, String... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(args));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        int status = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Run(status, Files.readString(out), Files.readString(err));
    }

    private static void assertRefused(Run run, String message) {
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("errata: " + message).hasLineCount(1);
    }

    @Test
    void writesUtf8AndNoProgressToAFile() throws Exception {
        assertThat(inNewJvm("-Dfile.encoding=US-ASCII", "map", DEPOT)).isEqualTo(new Run(0, MAP, ""));
    }

    @Test
    void writesMarkdown() {
        assertThat(Run.of("map", "--format", "markdown", DEPOT).out())
                .contains("## GET /dépôt/{id}\n", "| 404 | Parcels\\$Lost | Parcels.java:35 |  |\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "map --help", "why -h", "check --help"})
    void helps(String command) {
        Run run = Run.of(command.split(" "));
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Usage:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--", "mop a", "map", "map --format xml a", "why a b", "check a"})
    void refusesAWrongCommandLine(String command) {
        Run run = Run.of(command.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).isNotEmpty().doesNotContain("\tat ");
    }

    @ParameterizedTest
    @CsvSource({
        "GET /dépôt/{id}, Lost",
        "get  dépôt/{number}/, lost",
        "Parcels.find, depot.Parcels.Lost",
        "depot.Parcels#find, depot.Parcels$Lost",
        "find, 404",
        "GET /dépôt/{id}  depot.Parcels#find, 404  depot.Parcels$Lost"
    })
    void saysWhyHoweverItIsAsked(String endpoint, String error) {
        assertThat(Run.of("why", endpoint, error, DEPOT, folder.toString())).isEqualTo(new Run(0, """
                GET /dépôt/{id}                   Parcels.find
                  404  Parcels$Lost               Parcels.java:35
                       Parcels.find               Parcels.java:23
                       Parcels.locate             Parcels.java:35
                """, ""));
    }

    @ParameterizedTest
    @CsvSource({
        "/none,       Lost,   no endpoint matches /none,  GET /dépôt/{id}  depot.Parcels#find",
        "/dépôt/{id}, Lost,   several endpoints match,    DELETE /dépôt/{id}  depot.Parcels#discard",
        "find,        Jammed, no failure of GET,          404  depot.Parcels$Lost",
        "discard,     404,    several failures of DELETE, 404  depot.Parcels$Expired"
    })
    void listsTheCandidates(String endpoint, String error, String message, String candidate) {
        Run run = Run.of("why", endpoint, error, DEPOT);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("errata: " + message);
        assertThat(run.err().lines()).contains("  " + candidate);
    }

    @Test
    void checksAgainstACommittedMap() throws IOException {
        String json = Run.of("map", "--format", "json", DEPOT).out();
        Path committed = Files.writeString(folder.resolve("map.json"), json);
        String[] check = {"check", "--against", committed.toString(), DEPOT};
        assertThat(Run.of(check)).isEqualTo(new Run(0, "No new failure in 2 endpoints.\n", ""));

        Files.writeString(committed, json.replace("Jammed", "Stuck"));
        Run failed = Run.of(check);
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.out()).contains("Parcels$Jammed", "lacks 1 failure").doesNotContain("Lost");

        Files.writeString(committed, json.replace("\"formatVersion\": 1", "\"formatVersion\": 2"));
        assertRefused(Run.of(check), "the map " + committed + " cannot be read: its formatVersion is 2");
    }

    @Test
    void saysThatItFoundNoEndpoint() {
        assertRefused(Run.of("map", folder.toString()), "no endpoint of Spring MVC, WebFlux or Jakarta REST was found");
        assertRefused(Run.of("map", "--exclude", "depot", "--include", "depot", folder.toString()), "cannot include");
    }

    @Test
    void namesAClassThatIsDamagedOrTooNew() throws IOException {
        byte[] bytes = Files.readAllBytes(Path.of(DEPOT, "Parcels.class"));
        Path file = Files.write(folder.resolve("Parcels.class"), Arrays.copyOf(bytes, bytes.length / 2));
        assertRefused(Run.of("map", folder.toString()), file + " is damaged");
        bytes[7] = 120;
        Files.write(file, bytes);
        assertRefused(Run.of("map", folder.toString()), file + " is for a newer Java");
    }

    @Test
    void keepsAPathInAMessageAsText() {
        assertRefused(Run.of("map", "@a\u001b[2J.jar"), "@a\\u001b[2J.jar cannot be read");
    }

    @Test
    void saysThatItRanOutOfMemory() throws Exception {
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("Big.class").toFile(), "rw")) {
            file.setLength(16 << 20);
        }
        assertRefused(inNewJvm("-Xmx16m", "map", folder.toString()), "out of memory");
    }

    @Test
    void failsIfItsOutputIsLost() {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        StringWriter err = new StringWriter();
        assertThat(Main.run(closed, new PrintWriter(err), "map", DEPOT)).isEqualTo(2);
        assertThat(err.toString()).contains("could not be written");
    }

    @Test
    void wipesItsProgress() {
        StringWriter terminal = new StringWriter();
        try (Progress progress = new Progress(new PrintWriter(terminal))) {
            progress.show("Reading", "a/".repeat(90) + "shop\n.jar");
        }
        assertThat(terminal.toString()).matches("Reading .{50}shop\\\\u000a\\.jar\r {72}\r");
    }
}
