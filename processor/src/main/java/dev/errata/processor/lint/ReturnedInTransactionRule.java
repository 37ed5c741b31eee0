package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.library.TypeRole;
import dev.errata.processor.source.Syntax;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

@AutoService(RuleDescription.class)
public final class ReturnedInTransactionRule extends LintRule {
    /** Classes of the Spring Boot starter and the Quarkus extension, with which a returned failure rolls back. */
    private static final List<String> ROLLING_BACK =
            List.of("dev.errata.starter.ErrataStarter", "dev.errata.internal.quarkus.RollbackInterceptor");

    public ReturnedInTransactionRule() {
        super(
                "returned-in-transaction",
                Level.WARN,
                "a returned failure that commits a transaction",
                List.of(MethodTree.class));
    }

    @Override
    List<Finding> check(TreePath path, LintContext context) {
        if (!(context.trees.getElement(path) instanceof ExecutableElement method)
                || !context.isErrOrResult(method.getReturnType())) {
            return List.of();
        }
        Optional<AnnotationMirror> annotation = context.interceptingAnnotations(method).stream()
                .filter(TypeRole.COMMITS::isOf)
                .findFirst();
        if (annotation.filter(ReturnedInTransactionRule::canCommit).isPresent()
                && !rollsBackByHand(path)
                && ROLLING_BACK.stream().allMatch(name -> context.elements.getTypeElement(name) == null)) {
            return found(
                    path,
                    "throw from " + method.getSimpleName()
                            + ", with orElseThrow() or toException(): a returned failure commits the transaction");
        }
        return List.of();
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
