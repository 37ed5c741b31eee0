package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.library.TypeRole;
import dev.errata.processor.source.Syntax;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;

@AutoService(RuleDescription.class)
public final class LogAndReturnRule extends LintRule {
    /** Tracing an error on its way up does not report it twice. */
    private static final Pattern TRACING = Pattern.compile("(?i)(at)?(debug|trace|fine[rst]*)[fv]?");

    public LogAndReturnRule() {
        super(
                "log-and-return",
                Level.WARN,
                "an error that is both logged and passed on",
                List.of(ExpressionStatementTree.class));
    }

    @Override
    List<Finding> check(TreePath path, LintContext context) {
        TreePath call = Syntax.child(path, ((ExpressionStatementTree) path.getLeaf()).getExpression());
        if (!TypeRole.LOGS.declares(context.methodOf(call))) {
            return List.of();
        }
        Logging logging = context.shared(Logging.class, Logging::new);
        return logging.isTracing(call) ? List.of() : logging.checkExit(path);
    }

    private static final class Logging {
        private final LintContext context;

        /** javac's lists are linked, so looking for the end of a long block at each of its statements would be quadratic. */
        private final IdentityHashMap<Tree, Tree> lastStatements = new IdentityHashMap<>();

        Logging(LintContext context) {
            this.context = context;
        }

        /** The level is the method's name, that of the first in a fluent chain, or a constant given first. */
        boolean isTracing(TreePath call) {
            TreePath receiver = Syntax.receiver(call);
            return Stream.concat(
                                    Stream.of(call),
                                    Syntax.arguments(call).stream().limit(1))
                            .map(context.trees::getElement)
                            .anyMatch(level -> level != null
                                    && TRACING.matcher(level.getSimpleName()).matches())
                    || (receiver != null && context.methodOf(receiver) != null && isTracing(receiver));
        }

        List<Finding> checkExit(TreePath logging) {
            TreePath block = logging.getParentPath();
            List<? extends StatementTree> statements = block.getLeaf() instanceof BlockTree braces
                    ? braces.getStatements()
                    : block.getLeaf() instanceof CaseTree label ? label.getStatements() : null;
            Tree last = statements == null
                    ? null
                    : lastStatements.computeIfAbsent(block.getLeaf(), key -> statements.get(statements.size() - 1));
            Tree result = last instanceof ReturnTree exit
                    ? exit.getExpression()
                    : last instanceof ThrowTree exit ? exit.getExpression() : null;
            if (last == null || result == null) {
                return List.of();
            }
            TreePath value = Syntax.child(new TreePath(block, last), result);
            boolean ours = context.isErrOrResult(context.typeOf(value)) || context.is(value, LintContext.CARRIER);
            if (Syntax.contains(
                    logging,
                    path -> path.getLeaf() instanceof IdentifierTree
                            && context.trees.getElement(path) instanceof VariableElement logged
                            && (context.is(logged.asType(), LintContext.ERR) || (ours && isError(path)))
                            && carries(value, logged))) {
                return found(
                        logging,
                        "log this error or " + (last instanceof ThrowTree ? "throw" : "return")
                                + " it, not both: whoever handles it will log it again");
            }
            return List.of();
        }

        private boolean isError(TreePath expression) {
            return context.is(expression, LintContext.ERR) || context.is(expression, LintContext.THROWABLE);
        }

        /** Whether the value is the error, or is made of it. */
        private boolean carries(TreePath value, Element error) {
            if (!isError(value) && !context.is(value, LintContext.RESULT)) {
                return false;
            }
            return error.equals(context.trees.getElement(value))
                    || Stream.concat(Stream.ofNullable(Syntax.receiver(value)), Syntax.arguments(value).stream())
                            .anyMatch(part -> carries(part, error));
        }
    }
}
