package dev.errata.processor.lint;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class RuleScannerTest {
    private static final String NOTE = "[errata:unchecked] first() was not checked for a slip: "
            + "the rule fragile failed with java.lang.IllegalStateException: boom";

    private static final class FragileRule extends LintRule {
        FragileRule() {
            super("fragile", Level.NOTE, "a slip", List.of(MethodInvocationTree.class));
        }

        @Override
        List<Finding> check(TreePath call, LintContext context) {
            if (context.calls(call, LintContext.ERRORS, "of")) {
                throw new IllegalStateException("boom");
            }
            return context.calls(call, "Test", "first") ? found(call, "seen") : List.of();
        }
    }

    @Test
    void aCrashCostsOneRuleOnOneMethodAndGivesOneNote() throws IOException {
        assertThat(diagnose(""))
                .satisfiesExactly(
                        found -> assertThat(found).isEqualTo("NOTE 2 " + NOTE),
                        found -> assertThat(found).startsWith("WARNING 2 [errata:text-style]"),
                        found -> assertThat(found).isEqualTo("NOTE 3 [errata:fragile] seen"),
                        found -> assertThat(found).startsWith("ERROR 4 [errata:bad-fails]"));
    }

    @Test
    void theNoteHasALevel() throws IOException {
        assertThat(diagnose("unchecked:error")).contains("ERROR 2 " + NOTE);
        assertThat(diagnose("unchecked:off")).noneMatch(found -> found.contains("unchecked"));
    }

    /** The real plugin starts too, and is told to keep quiet. */
    private List<String> diagnose(String settings) throws IOException {
        JavaFileObject source = JavaFileObjects.forSourceString("Test", """
                import dev.errata.*; class Test {
                  Object first() { return Errors.join(Errors.of("a"), Errors.of("B c")); }
                  Object second() { return first(); }
                  @dev.errata.annotations.Fails(Err.class) void third() {}
                }""");
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(
                        null,
                        null,
                        diagnostics,
                        List.of("-Xplugin:Errata text-style:off bad-fails:off"),
                        null,
                        List.of(source));
        task.addTaskListener(new Linter(task, settings, () -> {
            List<RuleDescription> rules = RuleDescription.ofPlugin();
            rules.add(0, new FragileRule());
            return rules;
        }));
        task.analyze();
        return diagnostics.getDiagnostics().stream()
                .map(found -> found.getKind() + " " + found.getLineNumber() + " " + found.getMessage(Locale.ROOT))
                .toList();
    }
}
