package dev.errata.processor.lint;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Rule;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The rule {@code direct-comparison}. */
final class ComparisonRule {
    private ComparisonRule() {}

    static void checkIdentity(TreePath comparison, TreePath left, TreePath right, LintContext context) {
        boolean plain = isPlain(left, context) || isPlain(right, context);
        if (plain && !isExempt(left, context) && !isExempt(right, context) && !examinesOneLink(comparison, context)) {
            context.report(
                    Rule.DIRECT_COMPARISON,
                    comparison,
                    "use Errors.is or an isXxx helper: comparing references misses a wrapped error");
        }
    }

    static void checkNarrowing(TreePath test, TreePath operand, TreePath target, LintContext context) {
        if (!isPlain(operand, context)) {
            return;
        }
        boolean widening =
                isPlain(target, context) || isNamed(context.classOf(context.typeOf(target)), "java.lang.Object");
        if (!widening && !isExempt(operand, context) && !examinesOneLink(test, context)) {
            context.report(
                    Rule.DIRECT_COMPARISON,
                    test,
                    "use Errors.as or an asXxx helper: "
                            + (test.getLeaf() instanceof TypeCastTree ? "a cast fails on" : "instanceof misses")
                            + " a wrapped error");
        }
    }

    private static boolean isPlain(TreePath expression, LintContext context) {
        return isNamed(context.classOf(context.typeOf(expression)), LintContext.ERR);
    }

    private static boolean isNamed(@Nullable TypeElement type, String name) {
        return type != null && type.getQualifiedName().contentEquals(name);
    }

    /** Null, a sealed family and the result of a search are never wrapped. */
    private static boolean isExempt(TreePath operand, LintContext context) {
        TypeElement type = context.classOf(context.typeOf(operand));
        return operand.getLeaf().getKind() == Tree.Kind.NULL_LITERAL
                || (type != null && type.getModifiers().contains(Modifier.SEALED))
                || context.calls(operand, LintContext.ERRORS, "rootCause");
    }

    /** Whether the code is a hook or an {@code equals}, or goes through a chain link by link. */
    private static boolean examinesOneLink(TreePath from, LintContext context) {
        for (TreePath path = from; path != null; path = path.getParentPath()) {
            Tree tree = path.getLeaf();
            if (tree instanceof MethodTree && context.trees.getElement(path) instanceof ExecutableElement method) {
                boolean inErr = method.getEnclosingElement() instanceof TypeElement type
                        && context.is(type.asType(), LintContext.ERR);
                return method.getParameters().size() == 1
                        && (method.getSimpleName().contentEquals("equals")
                                || (inErr && method.getSimpleName().contentEquals("is")));
            }
            boolean loop = tree instanceof ForLoopTree || tree instanceof WhileLoopTree;
            if ((loop && Syntax.contains(path, inner -> context.calls(inner, LintContext.ERR, "unwrap")))
                    || (tree instanceof LambdaExpressionTree && isOverLinks(path.getParentPath(), context))
                    || (tree instanceof EnhancedForLoopTree each
                            && isOverLinks(Syntax.child(path, each.getExpression()), context))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOverLinks(@Nullable TreePath call, LintContext context) {
        return call != null
                && (context.calls(call, LintContext.ERRORS, "stream") || isOverLinks(Syntax.receiver(call), context));
    }
}
