package dev.errata.processor.lint;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.source.Syntax;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The part of {@code ignored-error} that finds a call whose value is discarded. */
final class DiscardedCalls {
    private static final List<String> MOCKING = List.of("org.mockito.", "org.easymock.", "org.jmock.");

    /** The generic methods that give the outcome of some work. Others, such as {@code Map.put}, give back the old. */
    private static final Set<String> OUTCOMES = Set.of(
            LintContext.RESULT + ".orElseThrow",
            LintContext.STEPS + ".get",
            "java.util.concurrent.Callable.call",
            "java.util.concurrent.Future.get",
            "java.util.concurrent.CompletableFuture.get",
            "java.util.concurrent.CompletableFuture.join",
            "java.util.function.Supplier.get",
            "java.util.function.Function.apply");

    /** Where an error or a result comes from, which says how much is lost with it. */
    enum Source {
        /** The code has it already, or it cannot be a failure. */
        KNOWN,
        /** It is made on the spot, perhaps as a default that later code replaces. */
        MADE,
        /** It tells how some work went. */
        WORK
    }

    private final LintContext context;
    private final ArgumentEchoes echoes;

    DiscardedCalls(LintContext context) {
        this.context = context;
        this.echoes = new ArgumentEchoes(context.topLevel(), context);
    }

    /** Checks a lambda or method reference. Other void interfaces, such as JUnit's, are given calls meant to throw. */
    List<Finding> checkFunction(TreePath function, TreePath body) {
        TypeElement type = context.classOf(context.typeOf(function));
        String name = type == null ? "" : type.getQualifiedName().toString();
        if (name.equals("java.lang.Runnable")
                || (name.startsWith("java.util.function.") && name.endsWith("Consumer"))) {
            return checkStatement(body);
        }
        return List.of();
    }

    List<Finding> checkStatement(TreePath expression) {
        ExecutableElement method = context.methodOf(expression);
        if (method == null && !(expression.getLeaf() instanceof NewClassTree)) {
            return List.of();
        }
        TypeMirror type = method != null && expression.getLeaf() instanceof MemberReferenceTree
                ? method.getReturnType()
                : context.typeOf(expression);
        if (context.is(type, LintContext.CARRIER) && context.calls(expression, LintContext.ERR, "toException")) {
            if (!isOnMock(expression)) {
                return LintRule.found(expression, "throw this exception: toException() only makes it");
            }
        } else if (context.isErrOrResult(type) && (method == null || givesNewError(expression, method))) {
            return LintRule.found(
                    expression,
                    "check or return this " + (context.is(type, LintContext.RESULT) ? "Result" : "Err")
                            + ": as it is, a failure goes unnoticed");
        }
        return List.of();
    }

    Source sourceOf(TreePath value) {
        if (value.getLeaf() instanceof ConditionalExpressionTree choice) {
            return Collections.max(List.of(
                    sourceOf(Syntax.child(value, choice.getTrueExpression())),
                    sourceOf(Syntax.child(value, choice.getFalseExpression()))));
        }
        ExecutableElement method = context.methodOf(value);
        if (method == null) {
            return value.getLeaf() instanceof NewClassTree && !context.is(value, LintContext.RESULT + ".Ok")
                    ? Source.MADE
                    : Source.KNOWN;
        }
        if (!givesNewError(value, method) || context.calls(value, LintContext.RESULT, "ok")) {
            return Source.KNOWN;
        }
        String owner = LintContext.ownerOf(method);
        boolean made = owner.equals(LintContext.ERR)
                || owner.equals(LintContext.ERRORS)
                || context.calls(value, LintContext.RESULT, "failure");
        return made ? Source.MADE : Source.WORK;
    }

    /** Whether the call may give a failure that its caller has neither seen nor dealt with. */
    private boolean givesNewError(TreePath call, ExecutableElement method) {
        if (isOnMock(call) || mayBeIgnored(method) || context.calls(call, LintContext.RESULT, "onFailure")) {
            return false;
        }
        if (method.getReturnType().getKind() == TypeKind.TYPEVAR) {
            return OUTCOMES.contains(LintContext.ownerOf(method) + "." + method.getSimpleName());
        }
        return !echoes.handsArgumentBack(method);
    }

    private static boolean mayBeIgnored(Element method) {
        return method.getAnnotationMirrors().stream()
                .anyMatch(mirror ->
                        mirror.getAnnotationType().asElement().getSimpleName().contentEquals("CanIgnoreReturnValue"));
    }

    private boolean isOnMock(TreePath call) {
        TreePath receiver = Syntax.receiver(call);
        ExecutableElement method = receiver == null ? null : context.methodOf(receiver);
        return method != null && MOCKING.stream().anyMatch(LintContext.ownerOf(method)::startsWith);
    }
}
