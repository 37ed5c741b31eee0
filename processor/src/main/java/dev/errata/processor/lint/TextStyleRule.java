package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.MessageStyle;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.source.Syntax;
import java.util.List;

@AutoService(RuleDescription.class)
public final class TextStyleRule extends LintRule {
    public TextStyleRule() {
        super("text-style", Level.WARN, "a text that reads badly in a chain", List.of(MethodInvocationTree.class));
    }

    @Override
    List<Finding> check(TreePath call, LintContext context) {
        if (!context.calls(call, LintContext.ERRORS, "errorf", "of", "wrap")
                && !context.calls(call, LintContext.ERR, "wrap")
                && !context.calls(call, LintContext.RESULT, "wrap", "run")
                && !context.calls(call, LintContext.STEPS, "check")) {
            return List.of();
        }
        List<TreePath> arguments = Syntax.arguments(call);
        boolean first =
                context.calls(call, LintContext.ERRORS, "errorf") || context.calls(call, LintContext.RESULT, "run");
        TreePath text = arguments.get(first ? 0 : arguments.size() - 1);
        return MessageStyle.faults(outline(text)).stream()
                .map(fault -> new Finding(text, fault))
                .toList();
    }

    /** Returns the literal parts of a text, with braces for the rest. */
    private static String outline(TreePath text) {
        if (text.getLeaf() instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
            return outline(Syntax.child(text, sum.getLeftOperand()))
                    + outline(Syntax.child(text, sum.getRightOperand()));
        }
        return text.getLeaf() instanceof LiteralTree literal ? String.valueOf(literal.getValue()) : "{}";
    }
}
