package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.PatternTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.source.Syntax;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

@AutoService(RuleDescription.class)
public final class DirectComparisonRule extends LintRule {
    public DirectComparisonRule() {
        super(
                "direct-comparison",
                Level.WARN,
                "a test that misses a wrapped error",
                List.of(BinaryTree.class, InstanceOfTree.class, TypeCastTree.class, PatternTree.class));
    }

    @Override
    List<Finding> check(TreePath path, LintContext context) {
        Tree tree = path.getLeaf();
        String fix;
        if (tree instanceof BinaryTree comparison) {
            fix = checkIdentity(path, comparison, context);
        } else if (tree instanceof InstanceOfTree test) {
            // A record pattern has no type tree of its own.
            Tree target = test.getType() != null ? test.getType() : test.getPattern();
            fix = narrows(Syntax.child(path, test.getExpression()), Syntax.child(path, target), context)
                    ? "use Errors.as or an asXxx helper: instanceof misses a wrapped error"
                    : null;
        } else if (tree instanceof TypeCastTree cast) {
            fix = narrows(Syntax.child(path, cast.getExpression()), Syntax.child(path, cast.getType()), context)
                    ? "use Errors.as or an asXxx helper: a cast fails on a wrapped error"
                    : null;
        } else {
            fix = Syntax.isPattern(tree) ? checkPattern(path, context) : null;
        }
        return fix == null
                        || context.shared(LinkByLinkCode.class, LinkByLinkCode::new)
                                .examinesOneLink(path)
                ? List.of()
                : found(path, fix);
    }

    private static @Nullable String checkIdentity(TreePath path, BinaryTree comparison, LintContext context) {
        if (comparison.getKind() != Tree.Kind.EQUAL_TO && comparison.getKind() != Tree.Kind.NOT_EQUAL_TO) {
            return null;
        }
        TreePath left = Syntax.child(path, comparison.getLeftOperand());
        TreePath right = Syntax.child(path, comparison.getRightOperand());
        return (isPlain(left, context) || isPlain(right, context))
                        && !isExempt(left, context)
                        && !isExempt(right, context)
                ? "use Errors.is or an isXxx helper: comparing references misses a wrapped error"
                : null;
    }

    /** Checks a pattern that is a {@code case} label, or the component of a failure's pattern. */
    private static @Nullable String checkPattern(TreePath pattern, LintContext context) {
        TreePath parent = pattern.getParentPath();
        if (parent.getLeaf() instanceof PatternTree) {
            return isNamed(context.classOf(context.typeOf(parent)), LintContext.RESULT + ".Failure")
                            && isNarrow(pattern, context)
                    ? "bind the Err, and test it with an isXxx or asXxx helper: this pattern misses a wrapped error"
                    : null;
        }
        // From JDK 21 a label stands between the pattern and its case.
        TreePath label = parent.getLeaf() instanceof CaseTree || parent.getLeaf() instanceof InstanceOfTree
                ? parent
                : parent.getParentPath();
        return label.getLeaf() instanceof CaseTree && narrows(selectorOf(label.getParentPath()), pattern, context)
                ? "switch on the domain's asXxxError helper: this case misses a wrapped error"
                : null;
    }

    private static boolean narrows(TreePath operand, TreePath target, LintContext context) {
        return isPlain(operand, context) && isNarrow(target, context) && !isExempt(operand, context);
    }

    private static TreePath selectorOf(TreePath choice) {
        return Syntax.child(
                choice,
                choice.getLeaf() instanceof SwitchTree statement
                        ? statement.getExpression()
                        : ((SwitchExpressionTree) choice.getLeaf()).getExpression());
    }

    private static boolean isPlain(TreePath expression, LintContext context) {
        return isNamed(context.classOf(context.typeOf(expression)), LintContext.ERR);
    }

    private static boolean isNarrow(TreePath target, LintContext context) {
        TypeElement type = context.classOf(context.typeOf(target));
        return type != null && !isNamed(type, LintContext.ERR) && !isNamed(type, "java.lang.Object");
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
}
