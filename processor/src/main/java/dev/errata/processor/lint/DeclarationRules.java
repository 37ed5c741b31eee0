package dev.errata.processor.lint;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.diagnostic.RuleLevels;
import dev.errata.processor.model.ErrorNames;
import dev.errata.processor.model.Words;
import dev.errata.processor.read.Discovery;
import dev.errata.processor.read.SiteLookup;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The rules {@code constant-name}, {@code type-name} and {@code hand-implemented}, and the annotations in local code,
 * which a processor never sees.
 */
final class DeclarationRules {
    private DeclarationRules() {}

    static void checkType(TreePath path, LintContext context) {
        if (!(context.trees.getElement(path) instanceof TypeElement type)) {
            return;
        }
        String name = type.getSimpleName().toString();
        if (Discovery.isDeclaration(type)) {
            if (isLocal(path)) {
                context.report(
                        Rule.BAD_TARGET, path, "move " + name + " out of the method: nothing is generated for it");
            }
            return;
        }
        if (context.isOn(Rule.TYPE_NAME)
                && !name.isEmpty()
                && !name.endsWith("Error")
                && context.is(type.asType(), LintContext.ERR)) {
            String better =
                    ErrorNames.of(name.replaceFirst("(?<=.)Err(ors)?$", "")).record();
            context.report(Rule.TYPE_NAME, path, "rename " + name + " to " + better + ": it is an Err");
        }
        TypeElement declared =
                context.isOn(Rule.HAND_IMPLEMENTED) && type.getKind().isClass()
                        ? declaredAmong(type.getInterfaces(), context)
                        : null;
        if (declared != null) {
            context.report(
                    Rule.HAND_IMPLEMENTED,
                    path,
                    "use the generated "
                            + ErrorNames.of(declared.getSimpleName().toString()).record()
                            + ": helpers do not find another class that implements " + declared.getSimpleName());
        }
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

    static void checkField(TreePath path, LintContext context) {
        Element field = context.trees.getElement(path);
        if (field != null
                && field.getKind() == ElementKind.FIELD
                && context.is(field.asType(), LintContext.ERR)
                && field.getModifiers().containsAll(List.of(Modifier.STATIC, Modifier.FINAL))
                && !field.getSimpleName().toString().matches("ERR_.+")) {
            String words = Words.of(field.getSimpleName().toString()).constant();
            String better = "ERR_" + words.replaceAll("^ERR(OR)?_|_ERR(OR)?$", "");
            context.report(
                    Rule.CONSTANT_NAME,
                    path,
                    "rename " + field.getSimpleName() + " to " + better + ": it is a constant error");
        }
    }

    static void checkLocalSuppression(TreePath declaration, ModifiersTree modifiers, LintContext context) {
        Element element = modifiers.getAnnotations().isEmpty() || !isLocal(declaration)
                ? null
                : context.trees.getElement(declaration);
        if (element != null) {
            SiteLookup.suppressedOn(element).stream()
                    .flatMap(id -> RuleLevels.complaintAboutSuppressing(id).stream())
                    .forEach(complaint -> context.report(Rule.BAD_OPTION, declaration, complaint));
        }
    }

    private static boolean isLocal(TreePath declaration) {
        TreePath path = declaration.getParentPath();
        while (path.getLeaf() instanceof ClassTree || path.getLeaf() instanceof MethodTree) {
            path = path.getParentPath();
        }
        return !(path.getLeaf() instanceof CompilationUnitTree);
    }
}
