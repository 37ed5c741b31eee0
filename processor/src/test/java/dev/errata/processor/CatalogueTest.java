package dev.errata.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.errata.processor.Sources.errorsOf;
import static dev.errata.processor.Sources.file;
import static dev.errata.processor.Sources.javac;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
    /** Holds the catalogue of {@link #RELEASED} that 0.1.0 wrote. Every later processor must read it: never edit it. */
    private static final Path BASELINE = Path.of("src/test/resources/catalogue-v1");

    private static final String RELEASED = """
            @Sentinel(kind = NOT_FOUND) interface Gone {}
            @ErrorType(message = "missing", httpStatus = 410) interface Missing extends Gone { List<Long> ids(); @Sensitive String pin(); }
            @Sentinel(kind = ABORTED) interface Stale {}
            """;

    @TempDir
    Path temp;

    private static Compilation against(Path baseline, String source, String... options) {
        return javac(Stream.concat(Stream.of("-Aerrata.baseline=" + baseline), Stream.of(options))
                        .toArray(String[]::new))
                .compile(file("shop.Test", source));
    }

    private Map<String, String> generate(String source) throws IOException {
        Workspace work = new Workspace(temp);
        assertThat(work.compile(work.write("shop.Test", source))).isEmpty();
        return work.generated();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class Test {}",
                "class Test { @Fails({}) void run() {} }",
                "@Deprecated @SuppressErrata(\"error-name\") class Test {}"
            })
    void deletingTheLastErrorIsReportedOnce(String whatIsLeft) {
        assertThat(Sources.errorsOf(against(BASELINE, whatIsLeft)))
                .singleElement()
                .asString()
                .startsWith("[errata:breaking-change] restore the domain shop, which was released");
    }

    @Test
    void aBaselineWorksWithAndWithoutAdoptions() throws IOException {
        String adopting =
                RELEASED.replace("ABORTED", "ABORTED, adopts = java.sql.SQLException.class, when = \"SQLState=40001\"");
        assertThat(against(BASELINE, adopting).diagnostics()).isEmpty();

        assertThat(generate(adopting).get("META-INF/errata/shop.json")).contains("\"adopts\"");
        Path released = temp.resolve("out");
        assertThat(against(released, adopting).diagnostics()).isEmpty();
        assertThat(Sources.errorsOf(against(released, adopting.replace("ABORTED", "INTERNAL"))))
                .isNotEmpty()
                .allMatch(error -> error.startsWith("[errata:breaking-change]"));
    }

    @Test
    void aModuleThatNeverHadAnErrorNeedsNoBaseline() {
        assertThat(against(temp.resolve("absent"), "class Test {}").diagnostics())
                .isEmpty();
    }

    @Test
    void listsEveryErrorInBothForms() throws IOException {
        Map<String, String> files = generate(RELEASED);
        assertThat(Path.of("src/test/resources/expected/shop.json")).hasContent(files.get("META-INF/errata/shop.json"));
        assertThat(files.get("META-INF/errata/shop.md"))
                .startsWith("# Errors of `shop`\n")
                .contains("""
                ## `MISSING`

                - Message: `missing`
                - Kind: `NOT_FOUND`, status 410
                - Field `ids`: `java.util.List<java.lang.Long>`
                - Field `pin`: `java.lang.String`, sensitive
                - Is also `GONE` of `shop`
                """);
    }

    @Test
    void aHintIsListedAsTextAndBreaksNoBaseline() throws IOException {
        String hinted = RELEASED.replace("410)", "410, hint = \"try `ls` \\\"{ids}\\\"\")");
        assertThat(against(BASELINE, hinted).diagnostics()).isEmpty();

        Map<String, String> files = generate(hinted);
        assertThat(new ObjectMapper()
                        .readTree(files.get("META-INF/errata/shop.json"))
                        .findValuesAsText("hint"))
                .containsExactly("try `ls` \"{ids}\"");
        assertThat(files.get("META-INF/errata/shop.md"))
                .contains("- Message: `missing`\n- Hint: `` try `ls` \"{ids}\" ``\n");
        assertThat(against(temp.resolve("out"), RELEASED).diagnostics()).isEmpty();
    }

    @Test
    void aTemplateStaysText() throws IOException {
        Map<String, String> files = generate(
                "@SuppressErrata(\"message-style\") @Sentinel(message = \"`a` \\\"é\\\" <b>\\n# x\") interface A {}");
        assertThat(new ObjectMapper()
                        .readTree(files.get("META-INF/errata/shop.json"))
                        .at("/errors/0/template")
                        .asText())
                .isEqualTo("`a` \"é\" <b>\n# x");
        assertThat(files.get("META-INF/errata/shop.md")).contains("- Message: `` `a` \"é\" <b>\\u000a# x ``\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @Sentinel(kind = ABORTED) interface Stale {} | '' | 1 | restore Stale, with the code STALE: it was released in shop
            ABORTED | ALREADY_EXISTS | 3 | restore the kind ABORTED, which is now ALREADY_EXISTS
            410 | 404 | 2 | restore the status 410, which is now 404
            List<Long> ids(); | '' | 2 | restore the field ids
            List<Long> | List<Integer> | 2 | restore the type java.util.List<java.lang.Long> of ids
            410) | 410, fields = @Field(name = "pin")) | 2 | restore the order of the fields ids, pin
            410) interface Missing extends Gone | 410, kind = NOT_FOUND) interface Missing | 2 | restore the parent GONE of shop
            """)
    void aBreakingChangeIsAnError(String before, String after, long line, String expected) {
        Compilation compilation = against(BASELINE, RELEASED.replace(before, after));
        assertThat(errorsOf(compilation)).singleElement().asString().startsWith("[errata:breaking-change] " + expected);
        assertThat(compilation.errors().get(0).getLineNumber()).isEqualTo(line);
        assertThat(against(BASELINE, RELEASED.replace(before, after), "-Aerrata.rules=breaking-change:off"))
                .succeededWithoutWarnings();
    }

    @Test
    void aCompatibleChangeIsNotAndAnAddedErrorIsANote() {
        Compilation compilation = against(
                BASELINE,
                RELEASED.replace("extends Gone {", "extends Between { int added();")
                                .replace("\"missing\"", "\"other words\"")
                                .replace(") interface Stale", ", code = \"STALE\") interface Renamed")
                        + "@Sentinel interface Between extends Gone {}"
                        + "@ErrorDomain class Billing { @Sentinel interface Declined {} }");
        assertThat(compilation).succeededWithoutWarnings();
        assertThat(compilation).hadNoteCount(1);
        assertThat(compilation).hadNoteContaining("[errata:breaking-change] BETWEEN is new");
    }

    private static final String WITH_DATA = """
            @ErrorData record Place(String city, int zip) {}
            @ErrorData record Violation(String field, List<Place> places) {}
            record Plain(String text) {}
            @ErrorType interface Rejected { List<Violation> violations(); String user(); Plain plain(); }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            , int zip | '' | ERROR | restore the component zip of shop.Place
            int zip | long zip | ERROR | restore the type int of zip of shop.Place, which is now long
            String city, int zip | int zip, String city | ERROR | restore the order of the components city, zip of shop.Place
            @ErrorData record Place | record Place | ERROR | restore @ErrorData on shop.Place
            String city | @Sensitive String city | WARNING | the component city of shop.Place is now sensitive
            String user | @Sensitive String user | WARNING | the field user is now sensitive
            String text | @Sensitive String text | WARNING | the field plain is now sensitive
            String text | Err text | WARNING | the field plain now holds an error
            record Plain | @ErrorData record Plain | WARNING | shop.Plain is now @ErrorData
            """)
    void aChangeInsideARecordOrToWhatIsSentIsReported(
            String before, String after, Diagnostic.Kind kind, String expected) throws IOException {
        Workspace work = new Workspace(temp);
        work.compile(work.write("shop.Test", WITH_DATA));
        String quiet = "-Aerrata.rules=plain-record:off";
        assertThat(against(work.out, WITH_DATA.replace("int zip", "int zip, int added"), quiet)
                        .diagnostics())
                .isEmpty();
        assertThat(against(work.out, WITH_DATA.replace(before, after), quiet).diagnostics())
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.getKind()).isEqualTo(kind);
                    assertThat(found.getMessage(Locale.ROOT)).startsWith("[errata:breaking-change] " + expected);
                });
    }

    @Test
    void aDomainThatIsGoneOrRenamedIsAnError() {
        for (String annotation : new String[] {"", "(className = \"ShopErrors\")"}) {
            assertThat(against(BASELINE, "@ErrorDomain" + annotation + " class Moved { " + RELEASED + " }"))
                    .hadErrorContaining("[errata:breaking-change] restore the domain shop");
        }
    }

    @Test
    void testsCompileAgainstTheBaselineOfTheirMainSources() throws IOException {
        Workspace main = new Workspace(temp.resolve("main"));
        main.compile(main.write("shop.Test", RELEASED));
        Workspace test = new Workspace(temp.resolve("test"), main.out);
        Path fake = test.write("other.Fake", "@Sentinel interface Fake {}");
        assertThat(test.compile(List.of("-cp", test.path(), "-Aerrata.baseline=" + main.out), fake))
                .isEmpty();
    }

    @Test
    void aMissingDirectoryIsNamed() {
        assertThat(against(temp.resolve("absent"), RELEASED)).hadErrorContaining("absent\" is not a directory");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '' | an object is missing
            {"formatVersion": 1, | End of input at line 1
            {"formatVersion": 2} | its formatVersion is 2, and this processor reads 1
            {"formatVersion": 1, "domain": 7} | "domain" must be a string
            {"formatVersion": 1, "domain": "shop", "class": "C", "errors": [{}]} | "code" must be a string
            """)
    void aMalformedFileIsNamed(String content, String reason) throws IOException {
        Path file = Files.writeString(temp.resolve("shop.json"), content);
        assertThat(against(temp, RELEASED)).hadErrorContaining(file + " is not a catalogue: " + reason);
    }
}
