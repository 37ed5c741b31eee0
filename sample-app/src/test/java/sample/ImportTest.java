package sample;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ImportTest {
    private static final String CLEAN = "name,email\nAnn,ann@example.com\nZoë,zoe@example.com\n";

    private record Outcome(int code, List<String> out, List<String> err) {}

    @TempDir
    Path temp;

    private static Outcome run(Map<String, String> environment, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = new Main(environment, new PrintWriter(out), new PrintWriter(err)).run(args);
        return new Outcome(
                code, out.toString().lines().toList(), err.toString().lines().toList());
    }

    private Outcome importing(byte[] content) throws IOException {
        return run(
                Map.of(),
                "import",
                Files.write(temp.resolve("users.csv"), content).toString());
    }

    @Test
    void reportsEveryBadRowOnceAndStoresTheRest() {
        Outcome outcome = run(Map.of(), "import", "users.csv");
        assertThat(outcome.out())
                .containsExactly("Ann <ann@example.com>", "Zoë <zoe@example.com>", "imported 2 of 6 users");
        assertThat(outcome.err())
                .containsExactly(
                        "error: line 6: ann@example.com is already registered",
                        "error: line 3: name is blank",
                        "error: line 5: \"bob-at-example.com\" is not an email address",
                        "error: line 7: name is blank");
        assertThat(outcome.code()).isEqualTo(65);
    }

    static Stream<byte[]> savedOtherwise() {
        return Stream.concat(
                Stream.of(CLEAN.replace(',', '\t').getBytes(UTF_16)),
                Stream.of(
                                CLEAN,
                                "\uFEFF" + CLEAN.replace(',', ';').replace("\n", "\r\n;\r\n\r\n"),
                                CLEAN.replace("name,email", " NAME , E-mail ").replace('\n', '\r'),
                                "sep=;\n\"name\";\"email\"\n\"Ann\";ann@example.com\u00a0\nZoë ;zoe@example.com;;",
                                "Our users,,\n\nEmail,Team,Name\nann@example.com,\"a,b\",Ann\nzoe@example.com,,Zoë\n")
                        .map(text -> text.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("savedOtherwise")
    void aSpreadsheetsFileImportsLikeACleanOne(byte[] content) throws IOException {
        List<String> out = List.of("Ann <ann@example.com>", "Zoë <zoe@example.com>", "imported 2 of 2 users");
        assertThat(importing(content)).isEqualTo(new Outcome(0, out, List.of()));
    }

    static Stream<Arguments> unusable() {
        return Stream.of(
                arguments(CLEAN, "line 3 is not UTF-8 text"),
                arguments("", "no header row"),
                arguments("name,mail\nAnn,a@b", "no header row"),
                arguments("name,email,Name\nAnn,a@b,Lee", "no header row"),
                arguments("name,email\n\"Ann,a@b\nBo,b@c\n", "line 2: not valid CSV"),
                arguments("name,email\n\n\"A\nB\",a@b\nLee, Ann,b@c\n", "line 5: more cells than the header"),
                arguments("name,email\nAnn\n", "line 2: \"\" is not an email address"));
    }

    @ParameterizedTest
    @MethodSource("unusable")
    void anythingElseNamesItsCause(String latin1, String cause) throws IOException {
        Outcome outcome = importing(latin1.getBytes(ISO_8859_1));
        assertThat(outcome.err())
                .filteredOn(line -> !line.startsWith("hint: "))
                .singleElement()
                .asString()
                .contains(cause);
        assertThat(outcome.code()).isEqualTo(65);
    }

    @Test
    void aHintFollowsTheMessage() throws IOException {
        assertThat(importing(CLEAN.getBytes(ISO_8859_1)).err())
                .hasSize(2)
                .endsWith("hint: save the file as \"CSV UTF-8\"");
    }

    @Test
    void theReportIsPrintedWhenAsked() {
        assertThat(run(Map.of(), "import", "--verbose", "absent.csv").err())
                .startsWith("error: read absent.csv: no such file")
                .anyMatch(line -> line.contains("NO_INPUT, NOT_FOUND"));
    }

    @Test
    void noRowIsLeftOutOfALongReport() throws IOException {
        Outcome outcome = importing(("name,email\n" + ",a@b\n".repeat(10_000)).getBytes(UTF_8));
        assertThat(Pattern.compile("line \\d+")
                        .matcher(outcome.err().toString())
                        .results()
                        .count())
                .isEqualTo(10_000);
    }

    @Test
    void theExitCodeFollowsTheKind() {
        assertThat(run(Map.of(), "import").code()).isEqualTo(64);
        assertThat(run(Map.of(), "import", "absent.csv"))
                .isEqualTo(new Outcome(66, List.of(), List.of("error: read absent.csv: no such file")));
        assertThat(run(Map.of(), "import", temp.toString()).code()).isEqualTo(66);
        assertThat(run(Map.of("DIRECTORY_URL", "jdbc:h2:mem:x;NOPE=1"), "import", "users.csv")
                        .code())
                .isEqualTo(69);
        assertThat(run(Map.of("DIRECTORY_WORKERS", "0"), "import", "users.csv").code())
                .isEqualTo(78);
    }
}
