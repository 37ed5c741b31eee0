package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.library.TypeRole;
import dev.errata.processor.source.Syntax;
import java.util.List;
import java.util.regex.Pattern;

@AutoService(RuleDescription.class)
public final class UnloggedErrorRule extends LintRule {
    /** In SLF4J one backslash escapes a placeholder, and a second escapes the first. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?:(?<!\\\\)|(?<=\\\\\\\\))\\{}");

    public UnloggedErrorRule() {
        super("unlogged-error", Level.WARN, "an error that a logger drops", List.of(MethodInvocationTree.class));
    }

    @Override
    List<Finding> check(TreePath call, LintContext context) {
        if (!TypeRole.FILLS_PLACEHOLDERS.declares(context.methodOf(call))
                || Syntax.arguments(call).isEmpty()) {
            return List.of();
        }
        List<TreePath> arguments = Syntax.arguments(call);
        TreePath last = arguments.get(arguments.size() - 1);
        if (!context.is(last, LintContext.ERR)) {
            return List.of();
        }
        int formatAt = TypeRole.MARKS_LOG.isOf(context.classOf(context.typeOf(arguments.get(0)))) ? 1 : 0;
        String format = Syntax.constant(arguments.get(formatAt), context.trees);
        if (format != null && PLACEHOLDER.matcher(format).results().count() < arguments.size() - 1 - formatAt) {
            return found(
                    last,
                    "add a {} for this error, or pass toException(): "
                            + "SLF4J drops a last argument that is not a Throwable");
        }
        return List.of();
    }
}
