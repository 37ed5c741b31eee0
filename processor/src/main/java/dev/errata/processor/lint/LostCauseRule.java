package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.source.Syntax;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;

@AutoService(RuleDescription.class)
public final class LostCauseRule extends LintRule {
    public LostCauseRule() {
        super("lost-cause", Level.WARN, "a caught exception that is left out of the error", List.of(CatchTree.class));
    }

    @Override
    List<Finding> check(TreePath caught, LintContext context) {
        CatchTree clause = (CatchTree) caught.getLeaf();
        TreePath parameter = new TreePath(caught, clause.getParameter());
        TreePath block = new TreePath(caught, clause.getBlock());
        String name = clause.getParameter().getName().toString();
        // The unnamed variable's name is empty.
        if (!List.of("ignored", "_", "").contains(name)
                && Syntax.contains(block, LostCauseRule::runsInThisCatch, path -> givesError(path, context))
                && context.uses().readsOf(parameter).isEmpty()) {
            return found(
                    parameter,
                    "keep " + name + " as the cause, with causedBy(" + name + ") or Errors.wrap, or name it ignored");
        }
        return List.of();
    }

    private static boolean runsInThisCatch(Tree tree) {
        return !(tree instanceof CatchTree || tree instanceof LambdaExpressionTree || tree instanceof ClassTree);
    }

    private static boolean givesError(TreePath path, LintContext context) {
        Tree tree = path.getLeaf();
        if (tree instanceof ReturnTree exit) {
            return exit.getExpression() != null
                    && context.is(Syntax.child(path, exit.getExpression()), LintContext.ERR);
        }
        if (tree instanceof AssignmentTree assignment) {
            return context.is(Syntax.child(path, assignment.getExpression()), LintContext.ERR);
        }
        if (tree instanceof NewClassTree) {
            return context.is(path, LintContext.ERR) || context.is(path, LintContext.CARRIER);
        }
        if (context.calls(path, LintContext.STEPS, "check")) {
            // A call there may be a fall-back that succeeds, but a constant is sure to leave.
            return context.trees.getElement(Syntax.arguments(path).get(0)) instanceof VariableElement error
                    && error.getModifiers().contains(Modifier.STATIC);
        }
        return context.calls(path, LintContext.ERRORS, "of", "errorf")
                || context.calls(path, LintContext.ERR, "wrap", "toException")
                || context.calls(path, LintContext.RESULT, "failure");
    }
}
