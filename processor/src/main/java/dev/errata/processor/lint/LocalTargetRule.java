package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.ClassTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.read.Discovery;
import java.util.List;
import javax.lang.model.element.TypeElement;

@AutoService(RuleDescription.class)
public final class LocalTargetRule extends LintRule {
    public LocalTargetRule() {
        super(Rule.BAD_TARGET, "an error that is declared in a method", List.of(ClassTree.class));
    }

    @Override
    List<Finding> check(TreePath path, LintContext context) {
        return LocalSuppressionRule.isLocal(path)
                        && context.trees.getElement(path) instanceof TypeElement type
                        && Discovery.isDeclaration(type)
                ? found(path, "move " + type.getSimpleName() + " out of the method: nothing is generated for it")
                : List.of();
    }
}
