package dev.errata.processor.lint;

import static dev.errata.processor.lint.FailsAnalysis.nameOf;
import static dev.errata.processor.lint.FailsAnalysis.qualifiedNameOf;

import com.google.auto.service.AutoService;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.fails.DeclaredErrors;
import dev.errata.processor.fails.Entry;
import dev.errata.processor.fails.Failures;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;

@AutoService(RuleDescription.class)
public final class MissingFailsRule extends LintRule {
    public MissingFailsRule() {
        super(
                "missing-fails",
                Level.OFF,
                "a method that can fail and has no @Fails",
                List.of(MethodTree.class, LambdaExpressionTree.class, MemberReferenceTree.class));
    }

    @Override
    List<Finding> check(TreePath path, LintContext context) {
        if (!(path.getLeaf() instanceof MethodTree)) {
            return context.lists
                    .implementedBy(context.typeOf(path))
                    .filter(implemented -> lacksList(implemented, context))
                    .map(implemented -> askFor(path, implemented, qualifiedNameOf(implemented), context))
                    .orElse(List.of());
        }
        if (!(context.trees.getElement(path) instanceof ExecutableElement method)
                || method.getModifiers().contains(Modifier.PRIVATE)) {
            return List.of();
        }
        // A list on the furthest method that callers see is inherited here, and closes every gap.
        return context.lists.overriddenBy(method).stream()
                .filter(other -> lacksList(other, context))
                .reduce((nearer, further) -> further)
                .map(FailsAnalysis::qualifiedNameOf)
                .or(() -> context.lists.of(method).isEmpty() ? Optional.of(nameOf(method)) : Optional.empty())
                .map(lacking -> askFor(path, method, lacking, context))
                .orElse(List.of());
    }

    private static boolean lacksList(ExecutableElement method, LintContext context) {
        return context.lists.of(method).isEmpty() && isEditable(method, context);
    }

    private static boolean isEditable(Element member, LintContext context) {
        if (member.getAnnotationMirrors().stream()
                .anyMatch(annotation -> annotation
                        .getAnnotationType()
                        .asElement()
                        .getSimpleName()
                        .contentEquals("Generated"))) {
            return false;
        }
        Element outer = member.getEnclosingElement();
        return outer instanceof PackageElement
                ? context.compiled.contains(member.toString())
                : outer != null && isEditable(outer, context);
    }

    private static List<Finding> askFor(TreePath at, ExecutableElement method, String lacking, LintContext context) {
        List<String> literals = errorsOf(FailsAnalysis.of(context).failuresOf(at, method), context.errors).stream()
                .map(error -> SourceNames.of(error, at, context) + ".class")
                .sorted()
                .toList();
        String value = literals.size() == 1 ? literals.get(0) : "{" + String.join(", ", literals) + "}";
        Level ceiling = FailsAnalysis.of(context)
                        .uncovered(at, method, List.of())
                        .certain()
                        .isEmpty()
                ? Level.WARN
                : Level.ERROR;
        return literals.isEmpty()
                ? List.of()
                : List.of(new Finding(at, "add @Fails(" + value + ") to " + lacking, ceiling));
    }

    /** Returns the shortest list that covers the failures. */
    private static List<TypeElement> errorsOf(Failures failures, DeclaredErrors errors) {
        List<TypeElement> all =
                failures.entries().stream().map(Entry::error).distinct().toList();
        return all.stream()
                .filter(error -> all.stream().noneMatch(other -> !other.equals(error) && errors.covers(other, error)))
                .toList();
    }
}
