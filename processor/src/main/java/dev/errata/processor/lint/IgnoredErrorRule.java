package dev.errata.processor.lint;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Rule;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The rule {@code ignored-error}. */
final class IgnoredErrorRule {
    private static final List<String> MOCKING = List.of("org.mockito.", "org.easymock.", "org.jmock.");

    /** The generic methods that give the outcome of some work. Others, such as {@code Map.put}, give back the old. */
    private static final Set<String> OUTCOMES = Set.of(
            "java.util.concurrent.Callable.call",
            "java.util.concurrent.Future.get",
            "java.util.concurrent.CompletableFuture.get",
            "java.util.concurrent.CompletableFuture.join",
            "java.util.function.Supplier.get",
            "java.util.function.Function.apply");

    private IgnoredErrorRule() {}

    /** Checks a lambda or method reference. Other void interfaces, such as JUnit's, are given calls meant to throw. */
    static void checkFunction(TreePath function, TreePath body, LintContext context) {
        TypeElement type = context.classOf(context.typeOf(function));
        String name = type == null ? "" : type.getQualifiedName().toString();
        if (name.equals("java.lang.Runnable")
                || (name.startsWith("java.util.function.") && name.endsWith("Consumer"))) {
            checkStatement(body, context);
        }
    }

    static void checkStatement(TreePath expression, LintContext context) {
        ExecutableElement method = context.methodOf(expression);
        if (method == null && !(expression.getLeaf() instanceof NewClassTree)) {
            return;
        }
        TypeMirror type = method != null && expression.getLeaf() instanceof MemberReferenceTree
                ? method.getReturnType()
                : context.typeOf(expression);
        if (context.is(type, LintContext.CARRIER) && context.calls(expression, LintContext.ERR, "toException")) {
            if (!isOnMock(expression, context)) {
                context.report(Rule.IGNORED_ERROR, expression, "throw this exception: toException() only makes it");
            }
        } else if (context.isErrOrResult(type) && (method == null || givesNewError(expression, method, context))) {
            context.report(
                    Rule.IGNORED_ERROR,
                    expression,
                    "check or return this " + (context.is(type, LintContext.RESULT) ? "Result" : "Err")
                            + ": as it is, a failure goes unnoticed");
        }
    }

    /** Whether the call's result may be something that the caller does not have. */
    private static boolean givesNewError(TreePath call, ExecutableElement method, LintContext context) {
        if (isOnMock(call, context) || mayBeIgnored(method)) {
            return false;
        }
        if (method.getReturnType().getKind() == TypeKind.TYPEVAR) {
            return OUTCOMES.contains(LintContext.ownerOf(method) + "." + method.getSimpleName());
        }
        return !handsArgumentBack(call, method, context);
    }

    private static boolean mayBeIgnored(Element method) {
        return method.getAnnotationMirrors().stream()
                .anyMatch(mirror ->
                        mirror.getAnnotationType().asElement().getSimpleName().contentEquals("CanIgnoreReturnValue"));
    }

    private static boolean isOnMock(TreePath call, LintContext context) {
        TreePath receiver = Syntax.receiver(call);
        ExecutableElement method = receiver == null ? null : context.methodOf(receiver);
        return method != null && MOCKING.stream().anyMatch(LintContext.ownerOf(method)::startsWith);
    }

    /** Whether the method only returns the error that it was given. One whose body we cannot see is assumed to. */
    private static boolean handsArgumentBack(TreePath call, ExecutableElement method, LintContext context) {
        List<? extends Element> given = method.getParameters().stream()
                .filter(parameter -> context.isErrOrResult(parameter.asType()))
                .toList();
        String owner = LintContext.ownerOf(method);
        if (given.isEmpty()
                || List.of(LintContext.ERR, LintContext.ERRORS, LintContext.RESULT)
                        .contains(owner)) {
            return false;
        }
        TreePath source = context.trees.getPath(method);
        if (source == null || !topLevel(source).getLeaf().equals(topLevel(call).getLeaf())) {
            return true;
        }
        return !Syntax.contains(
                source,
                tree -> !(tree instanceof LambdaExpressionTree || tree instanceof ClassTree),
                path -> path.getLeaf() instanceof ReturnTree exit
                        && !(exit.getExpression() instanceof IdentifierTree name
                                && given.stream()
                                        .anyMatch(parameter ->
                                                parameter.getSimpleName().equals(name.getName()))));
    }

    private static TreePath topLevel(TreePath path) {
        return path.getParentPath().getParentPath() == null ? path : topLevel(path.getParentPath());
    }
}
