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
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

@AutoService(RuleDescription.class)
public final class HandImplementedRule extends LintRule {
    public HandImplementedRule() {
        super(
                "hand-implemented",
                Level.WARN,
                "a class that implements a declared error's interface",
                List.of(ClassTree.class));
    }

    @Override
    List<Finding> check(TreePath path, LintContext context) {
        TypeElement declared = context.trees.getElement(path) instanceof TypeElement type
                        && type.getKind().isClass()
                        && !Discovery.isDeclaration(type)
                ? declaredAmong(type.getInterfaces(), context)
                : null;
        if (declared == null) {
            return List.of();
        }
        String name = declared.getSimpleName().toString();
        return found(
                path,
                "use the generated " + ErrorNames.of(name).record()
                        + ": helpers do not find another class that implements " + name);
    }

    private static @Nullable TypeElement declaredAmong(List<? extends TypeMirror> interfaces, LintContext context) {
        for (TypeMirror mirror : interfaces) {
            TypeElement type = context.classOf(mirror);
            TypeElement found =
                    type == null || Discovery.isDeclaration(type) ? type : declaredAmong(type.getInterfaces(), context);
            if (found != null) {
                return found;
            }
        }
        return null;
    }
}
