package dev.errata.processor.lint;

import static dev.errata.processor.lint.FailsAnalysis.subjectOf;

import com.google.auto.service.AutoService;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;

@AutoService(RuleDescription.class)
public final class PossibleErrorRule extends LintRule {
    public PossibleErrorRule() {
        super(
                "possible-error",
                Level.WARN,
                "an unlisted error that passes through a library",
                List.of(MethodTree.class, LambdaExpressionTree.class, MemberReferenceTree.class));
    }

    @Override
    List<Finding> check(TreePath path, LintContext context) {
        boolean isMethod = path.getLeaf() instanceof MethodTree;
        ExecutableElement method = isMethod
                ? (ExecutableElement) context.trees.getElement(path)
                : context.lists.implementedBy(context.typeOf(path)).orElse(null);
        if (method == null || context.lists.of(method).isEmpty()) {
            return List.of();
        }
        FailsAnalysis analysis = FailsAnalysis.of(context);
        return analysis.uncovered(path, method, context.lists.of(method).orElseThrow()).possible().stream()
                .map(entry -> {
                    Optional<ExecutableElement> above =
                            isMethod ? analysis.forbidding(method, entry.error()) : Optional.of(method);
                    return analysis.canFail(
                            subjectOf(path, method),
                            entry,
                            above.map(FailsAnalysis::addTo).orElse("add it to @Fails, or handle it"));
                })
                .toList();
    }
}
