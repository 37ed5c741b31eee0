package dev.errata.processor.lint;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.check.Rule;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The rule {@code direct-comparison}. */
final class ComparisonRule {
    private ComparisonRule() {}

    static void checkIdentity(TreePath comparison, TreePath left, TreePath right, Code code) {
        boolean plain = isPlain(left, code) || isPlain(right, code);
        if (plain && !isExempt(left, code) && !isExempt(right, code) && !examinesOneLink(comparison, code)) {
            code.report(
                    Rule.DIRECT_COMPARISON,
                    comparison,
                    "use Errors.is or an isXxx helper: comparing references misses a wrapped error");
        }
    }

    static void checkNarrowing(TreePath test, TreePath operand, TreePath target, Code code) {
        if (!isPlain(operand, code)) {
            return;
        }
        boolean widening = isPlain(target, code) || isNamed(code.classOf(code.typeOf(target)), "java.lang.Object");
        if (!widening && !isExempt(operand, code) && !examinesOneLink(test, code)) {
            code.report(
                    Rule.DIRECT_COMPARISON,
                    test,
                    "use Errors.as or an asXxx helper: "
                            + (test.getLeaf() instanceof TypeCastTree ? "a cast fails on" : "instanceof misses")
                            + " a wrapped error");
        }
    }

    private static boolean isPlain(TreePath expression, Code code) {
        return isNamed(code.classOf(code.typeOf(expression)), Code.ERR);
    }

    private static boolean isNamed(@Nullable TypeElement type, String name) {
        return type != null && type.getQualifiedName().contentEquals(name);
    }

    /** Null, a sealed family and the result of a search are never wrapped. */
    private static boolean isExempt(TreePath operand, Code code) {
        TypeElement type = code.classOf(code.typeOf(operand));
        return operand.getLeaf().getKind() == Tree.Kind.NULL_LITERAL
                || (type != null && type.getModifiers().contains(Modifier.SEALED))
                || code.calls(operand, Code.ERRORS, "rootCause");
    }

    /** Whether the code is a hook or an {@code equals}, or goes through a chain link by link. */
    private static boolean examinesOneLink(TreePath from, Code code) {
        for (TreePath path = from; path != null; path = path.getParentPath()) {
            Tree tree = path.getLeaf();
            if (tree instanceof MethodTree && code.trees.getElement(path) instanceof ExecutableElement method) {
                boolean inErr =
                        method.getEnclosingElement() instanceof TypeElement type && code.is(type.asType(), Code.ERR);
                return method.getParameters().size() == 1
                        && (method.getSimpleName().contentEquals("equals")
                                || (inErr && method.getSimpleName().contentEquals("is")));
            }
            boolean loop = tree instanceof ForLoopTree || tree instanceof WhileLoopTree;
            if ((loop && Syntax.contains(path, inner -> code.calls(inner, Code.ERR, "unwrap")))
                    || (tree instanceof LambdaExpressionTree && isOverLinks(path.getParentPath(), code))
                    || (tree instanceof EnhancedForLoopTree each
                            && isOverLinks(Syntax.child(path, each.getExpression()), code))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOverLinks(@Nullable TreePath call, Code code) {
        return call != null && (code.calls(call, Code.ERRORS, "stream") || isOverLinks(Syntax.receiver(call), code));
    }
}
