package dev.errata.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.errata.processor.Sources.file;
import static dev.errata.processor.Sources.javac;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.diagnostic.RuleDescription;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each file under {@code rules/} holds one rule's cases, parted by blank lines. In a failing case, a comment after
 * {@code //!} gives the exact diagnostic for its line. A case with no such comment is a near miss.
 */
class RulesTest {
    private static final String ALL_RULES = "-Aerrata.rules=message-prefix:error";
    private static final String PLUGINS_RULES = RuleDescription.ofPlugin().stream()
            .filter(RuleDescription::canBeSuppressed)
            .map(RuleDescription::id)
            .collect(Collectors.joining(", "));

    record Case(String rule, String source) {
        String code() {
            return source.replaceAll("//! .*", "");
        }

        List<String> expected() {
            List<String> lines = source.lines().toList();
            return IntStream.range(0, lines.size())
                    .filter(i -> lines.get(i).contains("//! "))
                    .mapToObj(i -> (i + 1) + ": [errata:" + rule + "] "
                            + lines.get(i).substring(lines.get(i).indexOf("//! ") + 4))
                    .map(text -> text.replace("{the plugin's rules}", PLUGINS_RULES))
                    .toList();
        }
    }

    static List<Case> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/rules"))) {
            for (Path file : files.sorted().toList()) {
                String rule = file.getFileName().toString().replace(".txt", "");
                Stream.of(Files.readString(file).split("\n\n")).forEach(source -> cases.add(new Case(rule, source)));
            }
        }
        return cases;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void reportsExactlyTheMarkedLinesAndGeneratesWhatCompiles(Case given, @TempDir Path temp) throws IOException {
        assumeTrue(!given.source().contains("// Java 21") || Runtime.version().feature() >= 21);
        JavaFileObject source = file("shop.Test", given.code());
        Compilation compilation = javac(ALL_RULES).compile(source);
        List<Diagnostic<? extends JavaFileObject>> ours = compilation.diagnostics().stream()
                .filter(diagnostic -> diagnostic.getMessage(Locale.ROOT).startsWith("[errata:"))
                .toList();
        assertThat(ours)
                .allSatisfy(diagnostic -> assertThat(diagnostic.getSource()).isEqualTo(source))
                .map(diagnostic -> diagnostic.getLineNumber() + ": " + diagnostic.getMessage(Locale.ROOT))
                .containsExactlyInAnyOrderElementsOf(given.expected());
        if (given.expected().isEmpty()) {
            assertThat(compilation).succeededWithoutWarnings();
        } else if (compilation.status() == Compilation.Status.FAILURE
                && !given.rule().equals("unresolved-type")) {
            // javac stops at a processor's error, so the output is compiled again by itself.
            Workspace work = new Workspace(temp);
            Path written = work.write("shop.Test", given.code());
            work.compile(written);
            Stream<Path> generated = work.generated().keySet().stream()
                    .filter(path -> path.endsWith(".java"))
                    .map(work.out::resolve);
            Path[] all = Stream.concat(Stream.of(written), generated).toArray(Path[]::new);
            assertThat(work.compile(List.of("-proc:none", "-cp", work.path()), all))
                    .allMatch(message -> message.startsWith("[errata:"));
        }
    }

    @Test
    void everyRuleHasAFailingCaseAndANearMiss() throws IOException {
        // CatalogueTest has the cases of breaking-change, which need a baseline. ReleaseTest has old-runtime, and
        // FailsTest its own. PluginTest has unchecked.
        List<String> elsewhere = List.of("breaking-change", "old-runtime", "unchecked");
        List<String> rules = Stream.concat(Stream.of(Rule.values()), RuleDescription.ofPlugin().stream())
                .map(RuleDescription::id)
                .filter(id -> !elsewhere.contains(id) && !FailsTest.RULES.contains(id))
                .toList();
        cases().stream()
                .collect(Collectors.partitioningBy(given -> given.expected().isEmpty()))
                .values()
                .forEach(half -> assertThat(half).map(Case::rule).containsAll(rules));
    }

    @Test
    void oneCompileReportsEveryFaultAndNothingIsBuried() {
        Compilation compilation = javac().compile(
                        file("shop.A", "@Sentinel(message = \"{x}\", httpStatus = 200, kind = ABORTED) interface A {}"),
                        file("shop.BError", "@ErrorType interface BError { int[] ids(); Nope nope(); }"),
                        file("shop.Use", """
                                import static shop.ShopErrors.ERR_A; import shop.ShopErrors.BError;
                                class Use { ShopErrors.AException e; }
                                """));
        assertThat(Sources.errorsOf(compilation))
                .map(error -> error.startsWith("[") ? error.split(" ", 2)[0] : error.replaceAll("\\s+", " "))
                .containsExactlyInAnyOrder(
                        "[errata:bad-template]",
                        "[errata:bad-status]",
                        "[errata:error-name]",
                        "[errata:bad-field]",
                        "[errata:unresolved-type]",
                        "cannot find symbol symbol: class Nope location: interface shop.BError");
    }

    @Test
    void levelsComeFromTheOption() {
        JavaFileObject source = file("shop.Test", """
                @ErrorType(message = "Bad") interface A { String Name(); }
                @ErrorType(message = "failed to log in") interface B { String password(); }
                """);
        Compilation compilation =
                javac("-Aerrata.rules=message-style:warn, field-name:off").compile(source);
        assertThat(compilation).succeeded();
        assertThat(compilation).hadWarningCount(2);
        assertThat(compilation).hadWarningContaining("[errata:message-style]");
        assertThat(compilation).hadWarningContaining("[errata:sensitive-field]");
    }

    @Test
    void aBadOptionIsReportedWithTheValidOnes() {
        Compilation compilation = javac("-Aerrata.rules=mesage-style:warn,field-name:loud,bad-field:off,code-format")
                .compile(file("shop.A", "@Sentinel interface A {}"));
        assertThat(Sources.errorsOf(compilation))
                .allMatch(error -> error.startsWith("[errata:bad-option] in -Aerrata.rules, "))
                .satisfiesExactly(
                        error -> assertThat(error).contains("no rule \"mesage-style\"", "code-format, message-style"),
                        error -> assertThat(error).contains("field-name:loud", "error, warn, note, off"),
                        error -> assertThat(error).contains("bad-field is always an error"),
                        error -> assertThat(error).contains("write code-format:LEVEL"));
    }

    @Test
    void suppressionOnAPackageReachesItsErrors() {
        Sources.compileCleanly(
                JavaFileObjects.forSourceString(
                        "shop.package-info", "@dev.errata.annotations.SuppressErrata(\"message-style\") package shop;"),
                file("shop.A", "@Sentinel(message = \"Bad.\") interface A {}"));
    }

    @Test
    @Tag("large")
    void aDomainHoldsTwoThousandErrors() {
        String tooMany = IntStream.range(0, 2001)
                .mapToObj(i -> "@Sentinel interface E" + i + " {}")
                .collect(Collectors.joining());
        assertThat(Sources.errorsOf(javac().compile(file("shop.All", tooMany))))
                .containsExactly("[errata:bad-domain] shop has 2001 errors, and a class holds 2000: "
                        + "use @ErrorDomain on a type that encloses some of them");
    }

    @Test
    void aConstructorLimitsTheFields() {
        String fields =
                IntStream.range(0, 127).mapToObj(i -> "long f" + i + "();").collect(Collectors.joining());
        Sources.compileCleanly(file("shop.A", "@ErrorType interface A {" + fields.replace("long f0", "int f0") + "}"));
        assertThat(javac().compile(file("shop.A", "@ErrorType interface A {" + fields + "}")))
                .hadErrorContaining("[errata:bad-field] the field f126 is more than a constructor can take");
    }
}
