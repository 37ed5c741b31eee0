package dev.errata.processor.lint;

import static dev.errata.processor.lint.FailsAnalysis.nameOf;

import com.google.auto.service.AutoService;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import java.util.List;
import javax.lang.model.element.ExecutableElement;

@AutoService(RuleDescription.class)
public final class UndeclaredErrorRule extends LintRule {
    public UndeclaredErrorRule() {
        super("undeclared-error", Level.ERROR, "an error that @Fails does not list", List.of(MethodTree.class));
    }

    @Override
    List<Finding> check(TreePath path, LintContext context) {
        if (!(context.trees.getElement(path) instanceof ExecutableElement method)
                || context.lists.of(method).isEmpty()) {
            return List.of();
        }
        FailsAnalysis analysis = FailsAnalysis.of(context);
        return analysis.uncovered(path, method, context.lists.of(method).orElseThrow()).certain().stream()
                .filter(entry -> analysis.forbidding(method, entry.error()).isEmpty())
                .map(entry -> analysis.canFail(nameOf(method), entry, "add it to @Fails, or handle it"))
                .toList();
    }
}
