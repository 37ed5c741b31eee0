package dev.errata.processor.lint;

import static dev.errata.processor.lint.FailsAnalysis.nameOf;

import com.google.auto.service.AutoService;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.fails.DeclaredErrors;
import dev.errata.processor.fails.Entry;
import dev.errata.processor.fails.Failures;
import dev.errata.processor.fails.Inference;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

@AutoService(RuleDescription.class)
public final class StaleFailsRule extends LintRule {
    public StaleFailsRule() {
        super("stale-fails", Level.WARN, "an error in @Fails that cannot happen", List.of(MethodTree.class));
    }

    @Override
    List<Finding> check(TreePath path, LintContext context) {
        if (!(context.trees.getElement(path) instanceof ExecutableElement method)
                || context.lists.of(method).isEmpty()) {
            return List.of();
        }
        FailsAnalysis analysis = FailsAnalysis.of(context);
        Failures failures = analysis.failuresOf(path, method);
        if (!failures.complete() || Inference.canBeOverridden(method)) {
            return List.of();
        }
        return context.lists.statedOn(method).orElse(List.of()).stream()
                .filter(error -> !gives(failures.entries(), error, context.errors)
                        && !context.adoptions.dependsOnCondition(error))
                .filter(error -> analysis.establishedFailuresOf(path, method).complete())
                .map(error -> {
                    TreePath at = analysis.annotationOf(path);
                    String fix = "remove " + error.getSimpleName() + " from @Fails: " + nameOf(method);
                    return gives(failures.received(), error, context.errors)
                            ? Finding.warning(at, fix + " only receives it from another service, which is a fault")
                            : new Finding(at, fix + " cannot fail with it");
                })
                .toList();
    }

    private static boolean gives(List<Entry> entries, TypeElement listed, DeclaredErrors errors) {
        return entries.stream()
                .anyMatch(entry ->
                        errors.covers(listed, entry.error()) || (entry.open() && errors.covers(entry.error(), listed)));
    }
}
