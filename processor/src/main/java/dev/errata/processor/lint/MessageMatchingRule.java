package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.source.Syntax;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;

@AutoService(RuleDescription.class)
public final class MessageMatchingRule extends LintRule {
    private static final String[] TESTS = {
        "equals", "equalsIgnoreCase", "contentEquals", "contains", "startsWith", "endsWith", "matches"
    };
    private static final Set<String> TIDYING = Set.of("toLowerCase", "toUpperCase", "trim", "strip");
    private static final Set<String> TEXTS =
            Set.of("fullMessage", "ownMessage", "toString", "getMessage", "getLocalizedMessage");

    public MessageMatchingRule() {
        super("message-matching", Level.WARN, "a branch on an error's text", List.of(MethodInvocationTree.class));
    }

    @Override
    List<Finding> check(TreePath call, LintContext context) {
        return (isErrorText(call, context) && context.uses().useOf(call) == ValueUse.SWITCHED_ON)
                        || comparesText(call, context)
                ? found(call, "declare the error and use its isXxx helper: a text can change")
                : List.of();
    }

    /** Comparing with a variable is left alone: that is a search box, or a check for repeats. So is an answer that goes to a call. */
    private static boolean comparesText(TreePath call, LintContext context) {
        if (!context.calls(call, "java.lang.String", TESTS) && !context.calls(call, "java.util.Objects", TESTS)) {
            return false;
        }
        List<TreePath> operands = Stream.concat(
                        Syntax.arguments(call).stream(), Stream.ofNullable(Syntax.receiver(call)))
                .toList();
        return operands.stream().anyMatch(operand -> isErrorText(operand, context))
                && operands.stream().anyMatch(operand -> Syntax.constant(operand, context.trees) != null)
                && !Set.of(ValueUse.ASSERTED, ValueUse.PASSED)
                        .contains(context.uses().useOf(call));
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
}
