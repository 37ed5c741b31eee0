package dev.errata.processor.lint;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.MessageStyle;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;

/** The rules {@code text-style} and {@code message-matching}. */
final class TextRules {
    private static final Set<String> TESTS =
            Set.of("equals", "equalsIgnoreCase", "contentEquals", "contains", "startsWith", "endsWith", "matches");
    private static final Set<String> TIDYING = Set.of("toLowerCase", "toUpperCase", "trim", "strip");
    private static final Set<String> TEXTS =
            Set.of("fullMessage", "ownMessage", "toString", "getMessage", "getLocalizedMessage");

    private TextRules() {}

    static void checkStyle(TreePath call, LintContext context) {
        List<TreePath> arguments = Syntax.arguments(call);
        boolean pair = arguments.size() == 2;
        boolean first = context.calls(call, LintContext.ERRORS, "errorf")
                || (pair && context.calls(call, LintContext.RESULT, "run"));
        if (first
                || context.calls(call, LintContext.ERRORS, "of", "wrap")
                || context.calls(call, LintContext.ERR, "wrap")
                || context.calls(call, LintContext.RESULT, "wrap")
                || (pair && context.calls(call, LintContext.STEPS, "check"))) {
            TreePath text = arguments.get(first ? 0 : arguments.size() - 1);
            MessageStyle.faults(outline(text)).forEach(fault -> context.report(Rule.TEXT_STYLE, text, fault));
        }
    }

    /** Returns the literal parts of a text, with braces for the rest. */
    private static String outline(TreePath text) {
        if (text.getLeaf() instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
            return outline(Syntax.child(text, sum.getLeftOperand()))
                    + outline(Syntax.child(text, sum.getRightOperand()));
        }
        return text.getLeaf() instanceof LiteralTree literal ? String.valueOf(literal.getValue()) : "{}";
    }

    /** Comparing with a variable is left alone: that is a search box, or a check for repeats. */
    static void checkMatching(TreePath call, ExecutableElement method, LintContext context) {
        if (!TESTS.contains(method.getSimpleName().toString())) {
            return;
        }
        List<TreePath> operands = new ArrayList<>(Syntax.arguments(call));
        TreePath receiver = Syntax.receiver(call);
        if (receiver != null) {
            operands.add(receiver);
        }
        if (operands.stream().anyMatch(operand -> isErrorText(operand, context))
                && operands.stream().anyMatch(operand -> Syntax.constant(operand, context.trees) != null)
                && !isAsserted(call)) {
            report(call, context);
        }
    }

    static void checkSelector(TreePath selector, LintContext context) {
        if (isErrorText(selector, context)) {
            report(selector, context);
        }
    }

    /** Whether the answer goes to {@code assert} or into a call, such as {@code assertTrue}, and not to a branch. */
    private static boolean isAsserted(TreePath test) {
        Tree user = test.getParentPath().getLeaf();
        if (user instanceof ParenthesizedTree || user instanceof UnaryTree || user instanceof BinaryTree) {
            return isAsserted(test.getParentPath());
        }
        return user instanceof MethodInvocationTree || user instanceof AssertTree;
    }

    private static boolean isErrorText(TreePath expression, LintContext context) {
        TreePath receiver = Syntax.receiver(expression);
        ExecutableElement method = receiver == null ? null : context.methodOf(expression);
        if (receiver == null || method == null) {
            return false;
        }
        String name = method.getSimpleName().toString();
        return TIDYING.contains(name)
                ? isErrorText(receiver, context)
                : TEXTS.contains(name)
                        && (context.is(receiver, LintContext.ERR) || context.is(receiver, LintContext.CARRIER));
    }

    private static void report(TreePath at, LintContext context) {
        context.report(Rule.MESSAGE_MATCHING, at, "declare the error and use its isXxx helper: a text can change");
    }
}
