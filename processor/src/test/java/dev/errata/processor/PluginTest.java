package dev.errata.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.errata.processor.Sources.file;
import static dev.errata.processor.Sources.javac;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import com.sun.source.util.JavacTask;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.diagnostic.RuleLevels;
import dev.errata.processor.lint.ErrataPlugin;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the plugin starts, and stays out of the way. Its rules are in {@link RulesTest}. */
class PluginTest {
    private static final String BROKEN = "class Test { static final Err X = Errors.of(\"Bad\"); }";

    @TempDir
    Path temp;

    @Test
    void levelsAreThePluginsArguments() {
        Compilation compilation =
                javac("-Xplugin:Errata constant-name:off text-style:error").compile(file("Test", BROKEN));
        assertThat(Sources.errorsOf(compilation)).singleElement().asString().startsWith("[errata:text-style]");
    }

    @Test
    void aLevelInTheWrongPlaceSaysWhereItGoes() {
        JavaFileObject source = file("Test", "@Sentinel interface Test {}");
        assertThat(javac("-Xplugin:Errata field-name:off").compile(source))
                .hadErrorContaining("in -Xplugin:Errata, field-name is set with -Aerrata.rules=field-name:LEVEL");
        assertThat(javac("-Aerrata.rules=lost-cause:off").compile(source))
                .hadErrorContaining("lost-cause is set with -Xplugin:\"Errata lost-cause:LEVEL\"");
    }

    @Test
    void suppressionWorksOnAnyEnclosingDeclaration() {
        Sources.compileCleanly(file("Test", """
                @SuppressErrata("constant-name") class Test {
                  @SuppressErrata("text-style") static final Err X = Errors.of("Bad");
                  @SuppressErrata("ignored-error") void run(Err err) {
                    Runnable later = () -> err.wrap("x");
                    @SuppressErrata("direct-comparison") boolean same = err == X;
                    try { later.run(); } catch (@SuppressErrata("lost-cause") Exception e) { throw X.toException(); }
                  }
                }"""));
        assertThat(javac().compile(file("Test", "class Test { void run() { @SuppressErrata(\"nope\") int x; } }")))
                .hadErrorContaining("[errata:bad-option] there is no rule \"nope\"");
    }

    @Test
    void codeThatDoesNotCompileGetsOnlyTheCompilersErrors() {
        Compilation compilation = javac().compile(file("Test", """
                class Test extends Nope { static final Nope X = nope(); Err run(Err err) {
                  nope().wrap("X"); boolean b = nope == 1; return Errors.errorf("%d", nope); } }"""));
        assertThat(compilation).failed();
        assertThat(compilation.diagnostics())
                .noneMatch(d -> d.getMessage(Locale.ROOT).startsWith("[errata"));
    }

    @Test
    void otherToolsGeneratedSourcesAreNotChecked() throws IOException {
        Workspace work = new Workspace(temp);
        assertThat(work.compile(work.writeRaw("target/generated-sources/Test.java", "import dev.errata.*; " + BROKEN)))
                .isEmpty();
    }

    @Test
    void withoutTheRuntimeItDoesNothing() throws IOException {
        assertThat(diagnose("-cp", temp.toString())).isEmpty();
        assertThat(diagnose()).singleElement().asString().contains("no rule \"nope\"");
    }

    @Test
    void aFaultInItIsANote() throws IOException {
        JavaFileObject source =
                new SimpleJavaFileObject(temp.resolve("Test.java").toUri(), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public String getCharContent(boolean ignoreEncodingErrors) {
                        return "class Test {}";
                    }

                    @Override
                    public URI toUri() {
                        if (StackWalker.getInstance()
                                .walk(frames ->
                                        frames.anyMatch(f -> f.getClassName().endsWith(".Linter")))) {
                            throw new IllegalStateException("boom");
                        }
                        return super.toUri();
                    }
                };
        Compilation compilation = javac("-Werror").compile(source);
        assertThat(compilation).succeeded();
        assertThat(compilation).hadNoteContaining("the plugin failed, and left part of this file unchecked");
    }

    /** Starts the plugin by hand, with an argument that it must complain of if it runs at all. */
    private static List<String> diagnose(String... options) throws IOException {
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        List<JavaFileObject> files = List.of(JavaFileObjects.forSourceString("Test", "class Test {}"));
        JavacTask task = (JavacTask)
                ToolProvider.getSystemJavaCompiler().getTask(null, null, diagnostics, List.of(options), null, files);
        new ErrataPlugin().init(task, "nope:off");
        task.analyze();
        return diagnostics.getDiagnostics().stream()
                .map(diagnostic -> diagnostic.getMessage(Locale.ROOT))
                .toList();
    }

    @Test
    void eachRuleCanBeTurnedOffAlone() throws IOException {
        for (RulesTest.Case given : RulesTest.cases()) {
            if (isUseSite(given.rule())
                    && !given.expected().isEmpty()
                    && !given.source().contains("// Java 21")) {
                assertThat(javac("-Xplugin:Errata " + given.rule() + ":off")
                                .compile(file("shop.Test", given.code()))
                                .diagnostics())
                        .noneMatch(found -> found.getMessage(Locale.ROOT).startsWith("[errata"));
            }
        }
    }

    private static boolean isUseSite(String rule) {
        List<String> complaints = new ArrayList<>();
        RuleLevels unused = RuleLevels.parse(rule + ":off", RuleDescription.Group.USE_SITE, complaints::add);
        return complaints.isEmpty();
    }

    @Test
    void whatIsNewlyFoundIsNeverAnError() {
        Compilation compilation = javac(
                        "-Xplugin:Errata direct-comparison:error ignored-error:error returned-to-interceptor:error")
                .compile(file("Test", """
                        class Test {
                          static final Err ERR_OWN = Errors.of("own");
                          @org.springframework.context.event.EventListener Err run(Err err) {
                            Optional.of("").map(text -> load());
                            return err.equals(ERR_OWN) ? Errors.errorf("load: %w", Result.ok(err)) : null;
                          }
                          Err load() { return null; }
                          void await(boolean flag, reactor.core.publisher.Mono<Err> later) {
                            Err unread = flag ? later.block() : null;
                          }
                        }"""));
        assertThat(compilation).succeeded();
        assertThat(compilation).hadWarningCount(6);
    }

    @Test
    void resilience4jGetsOnlyANote() {
        Compilation compilation = javac("-Werror")
                .compile(
                        file(
                                "Test",
                                "class Test { @io.github.resilience4j.retry.annotation.Retry(name = \"x\") Err call() { return null; } }"));
        assertThat(compilation).succeededWithoutWarnings();
        assertThat(compilation).hadNoteContaining("[errata:returned-to-interceptor]");
    }
}
