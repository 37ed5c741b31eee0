package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.ClassTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.model.ErrorNames;
import dev.errata.processor.read.Discovery;
import java.util.List;
import javax.lang.model.element.TypeElement;

@AutoService(RuleDescription.class)
public final class TypeNameRule extends LintRule {
    public TypeNameRule() {
        super("type-name", Level.ERROR, "an Err whose type is not named ...Error", List.of(ClassTree.class));
    }

    @Override
    List<Finding> check(TreePath path, LintContext context) {
        String name = ((ClassTree) path.getLeaf()).getSimpleName().toString();
        if (name.isEmpty()
                || name.endsWith("Error")
                || !(context.trees.getElement(path) instanceof TypeElement type)
                || !context.is(type.asType(), LintContext.ERR)
                || Discovery.isDeclaration(type)) {
            return List.of();
        }
        String better = ErrorNames.of(name.replaceFirst("(?<=.)Err(ors)?$", "")).record();
        return found(path, "rename " + name + " to " + better + ": it is an Err");
    }
}
