package dev.errata.processor.lint;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.source.Syntax;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/** The rule {@code returned-in-transaction}. */
final class TransactionRule {
    private static final Set<String> ANNOTATIONS = Set.of(
            "org.springframework.transaction.annotation.Transactional",
            "jakarta.transaction.Transactional",
            "javax.transaction.Transactional");

    /** With the starter, a returned failure rolls back. */
    private static final String STARTER = "dev.errata.starter.ErrataStarter";

    private TransactionRule() {}

    static void check(TreePath path, ExecutableElement method, LintContext context) {
        Optional<AnnotationMirror> annotation = context.interceptingAnnotations(method).stream()
                .filter(mirror ->
                        ANNOTATIONS.contains(mirror.getAnnotationType().toString()))
                .findFirst();
        if (annotation.filter(TransactionRule::canCommit).isPresent()
                && !rollsBackByHand(path)
                && context.elements.getTypeElement(STARTER) == null) {
            context.report(
                    Rule.RETURNED_IN_TRANSACTION,
                    path,
                    "throw from " + method.getSimpleName()
                            + ", with orElseThrow() or toException(): a returned failure commits the transaction");
        }
    }

    private static boolean canCommit(AnnotationMirror annotation) {
        return annotation.getElementValues().entrySet().stream().noneMatch(member -> {
            Object value = member.getValue().getValue();
            return value instanceof Element constant
                    ? Set.of("NEVER", "NOT_SUPPORTED")
                            .contains(constant.getSimpleName().toString())
                    : member.getKey().getSimpleName().contentEquals("readOnly") && value.equals(true);
        });
    }

    private static boolean rollsBackByHand(TreePath method) {
        return Syntax.contains(
                method,
                path -> path.getLeaf() instanceof MemberSelectTree select
                        && select.getIdentifier().contentEquals("setRollbackOnly"));
    }
}
