package dev.errata.processor.lint;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.source.Syntax;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/** The rules {@code unlogged-error} and {@code log-and-return}, in one top-level class. */
final class LoggingRules {
    private static final String SLF4J = "org.slf4j.Logger";
    private static final Set<String> LOGGERS = Set.of(
            SLF4J,
            "org.slf4j.spi.LoggingEventBuilder",
            "java.lang.System.Logger",
            "java.util.logging.Logger",
            "org.apache.logging.log4j.Logger",
            "org.apache.commons.logging.Log",
            "org.jboss.logging.Logger");

    /** Tracing an error on its way up does not report it twice. */
    private static final Pattern TRACING = Pattern.compile("(?i)(at)?(debug|trace|fine[rst]*)[fv]?");

    /** In SLF4J one backslash escapes a placeholder, and a second escapes the first. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?:(?<!\\\\)|(?<=\\\\\\\\))\\{}");

    private final LintContext context;

    /** javac's lists are linked, so looking for the end of a long block at each of its statements would be quadratic. */
    private final IdentityHashMap<Tree, Tree> lastStatements = new IdentityHashMap<>();

    LoggingRules(LintContext context) {
        this.context = context;
    }

    static boolean isLogger(String className) {
        return LOGGERS.contains(className);
    }

    void check(TreePath call, ExecutableElement method) {
        if (context.isOn(Rule.UNLOGGED_ERROR) && LintContext.ownerOf(method).equals(SLF4J)) {
            checkPlaceholders(call);
        }
        if (context.isOn(Rule.LOG_AND_RETURN)
                && call.getParentPath().getLeaf() instanceof ExpressionStatementTree
                && !isTracing(call)) {
            checkExit(call.getParentPath());
        }
    }

    private void checkPlaceholders(TreePath call) {
        List<TreePath> arguments = Syntax.arguments(call);
        TreePath last = arguments.get(arguments.size() - 1);
        if (!context.is(last, LintContext.ERR)) {
            return;
        }
        int formatAt = context.is(arguments.get(0), "org.slf4j.Marker") ? 1 : 0;
        String format = Syntax.constant(arguments.get(formatAt), context.trees);
        if (format != null && PLACEHOLDER.matcher(format).results().count() < arguments.size() - 1 - formatAt) {
            context.report(
                    Rule.UNLOGGED_ERROR,
                    last,
                    "add a {} for this error, or pass toException(): "
                            + "SLF4J drops a last argument that is not a Throwable");
        }
    }

    /** The level is the method's name, that of the first in a fluent chain, or a constant given first. */
    private boolean isTracing(TreePath call) {
        TreePath receiver = Syntax.receiver(call);
        return Stream.concat(Stream.of(call), Syntax.arguments(call).stream().limit(1))
                        .map(context.trees::getElement)
                        .anyMatch(level -> level != null
                                && TRACING.matcher(level.getSimpleName()).matches())
                || (receiver != null && context.methodOf(receiver) != null && isTracing(receiver));
    }

    private void checkExit(TreePath logging) {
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
            return;
        }
        TreePath value = Syntax.child(new TreePath(block, last), result);
        boolean ours = context.isErrOrResult(context.typeOf(value)) || context.is(value, LintContext.CARRIER);
        if (Syntax.contains(
                logging,
                path -> path.getLeaf() instanceof IdentifierTree
                        && context.trees.getElement(path) instanceof VariableElement logged
                        && (context.is(logged.asType(), LintContext.ERR) || (ours && isError(path)))
                        && carries(value, logged))) {
            context.report(
                    Rule.LOG_AND_RETURN,
                    logging,
                    "log this error or " + (last instanceof ThrowTree ? "throw" : "return")
                            + " it, not both: whoever handles it will log it again");
        }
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
