package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.model.Words;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;

@AutoService(RuleDescription.class)
public final class ConstantNameRule extends LintRule {
    public ConstantNameRule() {
        super("constant-name", Level.ERROR, "a constant error that is not named ERR_...", List.of(VariableTree.class));
    }

    @Override
    List<Finding> check(TreePath path, LintContext context) {
        Element field = context.trees.getElement(path);
        if (field != null
                && field.getKind() == ElementKind.FIELD
                && context.is(field.asType(), LintContext.ERR)
                && field.getModifiers().containsAll(List.of(Modifier.STATIC, Modifier.FINAL))
                && !field.getSimpleName().toString().matches("ERR_.+")) {
            String words = Words.of(field.getSimpleName().toString()).constant();
            String better = "ERR_" + words.replaceAll("^ERR(OR)?_|_ERR(OR)?$", "");
            return found(path, "rename " + field.getSimpleName() + " to " + better + ": it is a constant error");
        }
        return List.of();
    }
}
