package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.source.Syntax;
import java.util.List;

@AutoService(RuleDescription.class)
public final class IgnoredErrorRule extends LintRule {
    public IgnoredErrorRule() {
        super(
                "ignored-error",
                Level.WARN,
                "a failure that is dropped",
                List.of(
                        ExpressionStatementTree.class,
                        LambdaExpressionTree.class,
                        MemberReferenceTree.class,
                        MethodInvocationTree.class,
                        ClassTree.class));
    }

    @Override
    List<Finding> check(TreePath path, LintContext context) {
        DiscardedCalls calls = context.shared(DiscardedCalls.class, DiscardedCalls::new);
        if (path.getLeaf() instanceof ExpressionStatementTree statement) {
            return calls.checkStatement(Syntax.child(path, statement.getExpression()));
        }
        if (path.getLeaf() instanceof LambdaExpressionTree lambda) {
            return calls.checkFunction(path, Syntax.child(path, lambda.getBody()));
        }
        if (path.getLeaf() instanceof ClassTree) {
            return path.getLeaf() == context.topLevel().getLeaf()
                    ? UnreadLocals.check(path, calls, context)
                    : List.of();
        }
        return path.getLeaf() instanceof MemberReferenceTree
                ? calls.checkFunction(path, path)
                : HiddenFailures.check(path, context);
    }
}
