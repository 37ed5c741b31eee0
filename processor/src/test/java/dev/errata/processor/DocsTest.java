package dev.errata.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles each Java example beside the README's declarations. An example is types, methods or statements. One that
 * starts with {@code // wrong} must break the rule of its heading, and no other, up to {@code // right}. A comment
 * that is a diagnostic must be the only one, and a comment after {@code =>} must be the value of its line.
 */
class DocsTest {
    private static final Path README = Path.of("../README.md");
    private static final Pattern BLOCK = Pattern.compile("^#+ (\\S+)|^```java\n((?s:.*?))^```", Pattern.MULTILINE);
    private static final Pattern HEADER = Pattern.compile("^(package|import) .*\n", Pattern.MULTILINE);
    private static final Pattern TYPE =
            Pattern.compile("^(?=\\S).*\\b(class|interface|record) [A-Z]", Pattern.MULTILINE);
    private static final Pattern PUBLIC_TYPE = Pattern.compile("^public \\w+ (\\w+)", Pattern.MULTILINE);
    private static final Pattern METHOD =
            Pattern.compile("^(?!try )[^\\s/].* \\w+\\(.*\\)( throws .*)? \\{|^static ", Pattern.MULTILINE);
    private static final Pattern OUTPUT = Pattern.compile("^(.*); +// => (.*)$", Pattern.MULTILINE);
    private static final Pattern DIAGNOSTIC = Pattern.compile("// (\\[errata:.*)");

    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)");

    /** The first is the processor's golden file, and the others have tests of their own. */
    private static final Set<String> TESTED_ELSEWHERE =
            Set.of("generated-code.md", "tutorial.md", "tutorial-spring.md", "architecture.md", "adopt.md");

    private static final String IMPORTS = """
            import static dev.errata.Kind.*; import static shop.users.UsersErrors.*; import shop.users.*;
            import dev.errata.*; import dev.errata.annotations.*; import org.jspecify.annotations.Nullable;
            import java.io.*; import java.nio.file.*; import java.sql.SQLException; import java.time.*;
            import java.util.*; import java.util.concurrent.*; import org.slf4j.Logger; import org.springframework.transaction.annotation.*;
            import org.springframework.cache.annotation.Cacheable;
            """;

    record Example(String page, String heading, String code) {
        /** Some examples show what becomes of a call that the rule {@code bad-format} would refuse. */
        private String methodOf(String statements) {
            if (shown(OUTPUT, 2).isEmpty()) {
                return "void run() throws Exception {" + statements + "}";
            }
            return "@SuppressErrata(\"bad-format\") static Object run() throws Exception { List<String> $out = new ArrayList<>();"
                    + OUTPUT.matcher(statements).replaceAll("\\$out.add(String.valueOf($1));") + "return $out; }";
        }

        List<String> shown(Pattern comment, int group) {
            return comment.matcher(code)
                    .results()
                    .map(match -> match.group(group))
                    .toList();
        }

        JavaFileObject file() {
            String header =
                    HEADER.matcher(code).results().map(MatchResult::group).collect(Collectors.joining());
            String body = HEADER.matcher(code).replaceAll("");
            if (!TYPE.matcher(body).find()) {
                boolean methods = METHOD.matcher(body).find();
                body = "class Example {" + (methods ? body : methodOf(body)) + "}";
            }
            String name = PUBLIC_TYPE
                    .matcher(body)
                    .results()
                    .findFirst()
                    .map(type -> type.group(1))
                    .orElse("Example");
            return JavaFileObjects.forSourceString(
                    name, (header.startsWith("package") ? "" : "package example;") + header + IMPORTS + body);
        }
    }

    private static List<Example> examplesOf(Path page) throws IOException {
        List<Example> examples = new ArrayList<>();
        String heading = "";
        for (MatchResult match : BLOCK.matcher(Files.readString(page)).results().toList()) {
            if (match.group(1) != null) {
                heading = match.group(1);
                continue;
            }
            for (String code : match.group(2).split("(?=// right\n)", -1)) {
                examples.add(new Example(page.getFileName().toString(), heading, code));
            }
        }
        return examples;
    }

    static List<Example> examples() throws IOException {
        List<Example> examples = new ArrayList<>(examplesOf(README));
        examples.remove(0);
        try (Stream<Path> pages = Files.list(Path.of("../docs"))) {
            // The integrations test their own pages.
            for (Path page : pages.filter(path -> Files.isRegularFile(path)
                            && !TESTED_ELSEWHERE.contains(path.getFileName().toString()))
                    .sorted()
                    .toList()) {
                examples.addAll(examplesOf(page));
            }
        }
        return examples;
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../docs"))) {
            return Stream.concat(Stream.of(README), files.filter(Files::isRegularFile))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        String prose = Files.readString(page).replaceAll("`[^`\n]*`", "");
        for (MatchResult link : LINK.matcher(prose).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchorsOf(target)).as(link.group()).contains(link.group(2));
            }
        }
    }

    private static List<String> anchorsOf(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-')
                        .toLowerCase(Locale.ROOT))
                .toList();
    }

    @Test
    void theExampleOfARuleCompiles() throws IOException {
        String header = """
                package dev.errata.processor.lint;
                import com.google.auto.service.AutoService; import com.sun.source.tree.*; import com.sun.source.util.*;
                import dev.errata.processor.diagnostic.*; import dev.errata.processor.source.*; import java.util.List;
                """;
        String rule = examplesOf(Path.of("../docs/architecture.md")).get(0).code();

        assertThat(Sources.javac().compile(JavaFileObjects.forSourceString("EmptyJoinRule", header + rule)))
                .succeeded();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void compilesAndDoesWhatItShows(Example example) throws Exception {
        JavaFileObject users = JavaFileObjects.forSourceString(
                "shop.users.Users", examplesOf(README).get(0).code());
        String missingFails = example.heading().equals("missing-fails") ? "error" : "off";
        Compilation compilation = Sources.javac(
                        "-Aerrata.rules=message-prefix:error", "-Xplugin:Errata missing-fails:" + missingFails)
                .compile(users, example.file());
        if (example.code().startsWith("// wrong")) {
            assertThat(compilation.diagnostics())
                    .map(diagnostic -> diagnostic.getMessage(Locale.ROOT))
                    .filteredOn(message -> message.startsWith("[errata:"))
                    .isNotEmpty()
                    .allMatch(message -> message.startsWith("[errata:" + example.heading() + "]"));
        } else if (!example.shown(DIAGNOSTIC, 1).isEmpty()) {
            assertThat(Sources.errorsOf(compilation)).isEqualTo(example.shown(DIAGNOSTIC, 1));
        } else {
            assertThat(compilation).succeededWithoutWarnings();
        }
        if (example.code().contains("// =>")) {
            assertThat(Sources.run(compilation, "example.Example")).isEqualTo(example.shown(OUTPUT, 2));
        }
    }
}
