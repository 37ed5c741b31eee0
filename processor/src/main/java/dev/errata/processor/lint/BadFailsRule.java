package dev.errata.processor.lint;

import static dev.errata.processor.lint.FailsAnalysis.addTo;
import static dev.errata.processor.lint.FailsAnalysis.nameOf;
import static dev.errata.processor.lint.FailsAnalysis.qualifiedNameOf;

import com.google.auto.service.AutoService;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import dev.errata.annotations.Fails;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.fails.Entry;
import dev.errata.processor.fails.FailsAnnotations;
import dev.errata.processor.source.Semantics;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

@AutoService(RuleDescription.class)
public final class BadFailsRule extends LintRule {
    public BadFailsRule() {
        super(
                "bad-fails",
                Level.ERROR,
                "a @Fails that lists what it may not",
                List.of(ClassTree.class, MethodTree.class, LambdaExpressionTree.class, MemberReferenceTree.class));
    }

    @Override
    List<Finding> check(TreePath path, LintContext context) {
        if (path.getLeaf() instanceof ExpressionTree) {
            return checkFunction(path, context);
        }
        Element declared = context.trees.getElement(path);
        List<Finding> findings = new ArrayList<>();
        AnnotationMirror annotation = declared == null ? null : Semantics.annotationOn(declared, Fails.class);
        for (TypeMirror type : annotation == null ? List.<TypeMirror>of() : FailsAnnotations.typesIn(annotation)) {
            complaintAbout(type, context)
                    .ifPresent(complaint ->
                            findings.add(new Finding(FailsAnalysis.of(context).annotationOf(path), complaint)));
        }
        if (declared instanceof ExecutableElement method
                && context.lists.of(method).isPresent()) {
            findings.addAll(checkOverride(path, method, context));
        }
        return findings;
    }

    /** Checks a lambda or a method reference against the method that it implements. */
    private static List<Finding> checkFunction(TreePath path, LintContext context) {
        ExecutableElement implemented =
                context.lists.implementedBy(context.typeOf(path)).orElse(null);
        if (implemented == null || context.lists.of(implemented).isEmpty()) {
            return List.of();
        }
        FailsAnalysis analysis = FailsAnalysis.of(context);

        return analysis
                .uncovered(path, implemented, context.lists.of(implemented).orElseThrow())
                .certain()
                .stream()
                .map(entry -> analysis.canFail(FailsAnalysis.subjectOf(path, implemented), entry, addTo(implemented)))
                .toList();
    }

    private static List<Finding> checkOverride(TreePath path, ExecutableElement method, LintContext context) {
        FailsAnalysis analysis = FailsAnalysis.of(context);
        List<TypeElement> own = context.lists.statedOn(method).orElse(List.of());
        List<Finding> findings = new ArrayList<>();
        for (TypeElement error : own) {
            analysis.forbidding(method, error)
                    .ifPresent(stricter -> findings.add(new Finding(
                            analysis.annotationOf(path),
                            "remove " + error.getSimpleName() + " from @Fails, or add it to "
                                    + qualifiedNameOf(stricter) + ": an override cannot list more")));
        }
        for (Entry entry : analysis.uncovered(path, method, own).certain()) {
            analysis.forbidding(method, entry.error())
                    .ifPresent(stricter -> findings.add(analysis.canFail(nameOf(method), entry, addTo(stricter))));
        }
        return findings;
    }

    private static Optional<String> complaintAbout(TypeMirror type, LintContext context) {
        TypeElement listed = type.getKind() == TypeKind.DECLARED ? context.classOf(type) : null;
        String name = listed == null ? type.toString() : listed.getSimpleName().toString();
        TypeElement error = context.errors.errorOf(type);
        if (error == null) {
            return Optional.of(
                    "remove " + name + " from @Fails: only an interface with @Sentinel or @ErrorType is listed");
        }
        if (context.errors.isFault(error)) {
            return Optional.of("remove " + name
                    + " from @Fails: an error of the kind INTERNAL or DATA_LOSS is a fault, and is never listed");
        }
        return error.equals(listed)
                ? Optional.empty()
                : Optional.of("list the interface " + error.getSimpleName() + " in place of " + name);
    }
}
