package dev.errata.processor.lint;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** The part of {@code ignored-error} that finds a function whose error or result becomes the value of a success. */
final class HiddenFailures {
    private HiddenFailures() {}

    static List<Finding> check(TreePath call, LintContext context) {
        if (!context.calls(call, LintContext.RESULT, "of", "run", "map", "recover") || isDeliberate(call, context)) {
            return List.of();
        }
        List<TreePath> arguments = Syntax.arguments(call);
        TreePath function = arguments.get(arguments.size() - 1);
        for (TypeMirror given : typesGivenBy(function, call, context)) {
            if (context.isErrOrResult(given)) {
                boolean result = context.is(given, LintContext.RESULT);
                return LintRule.found(
                        function,
                        fixFor(call, result, context) + ": as it is, " + (result ? "a failed Result" : "an Err")
                                + " becomes the value of a success");
            }
        }
        return List.of();
    }

    private static String fixFor(TreePath call, boolean result, LintContext context) {
        if (context.calls(call, LintContext.RESULT, "run")) {
            return result ? "return steps.get(...) of this" : "pass this to steps.check";
        }
        if (context.calls(call, LintContext.RESULT, "of")) {
            return result ? "use Result.run with steps.get" : "use Result.fromErr, or Result.run with steps.check";
        }
        String method = context.calls(call, LintContext.RESULT, "map") ? "flatMap" : "recoverWith";
        return "use " + method + (result ? "" : " with Result.fromErr");
    }

    /** Whether the call states its type, or its value is taken out again at once. */
    private static boolean isDeliberate(TreePath call, LintContext context) {
        if (!((MethodInvocationTree) call.getLeaf()).getTypeArguments().isEmpty()) {
            return true;
        }
        TreePath user = call.getParentPath();
        while (user.getLeaf() instanceof MemberSelectTree
                && context.calls(user.getParentPath(), LintContext.RESULT, "wrap", "mapErr", "onFailure")) {
            user = user.getParentPath().getParentPath();
        }
        return user.getLeaf() instanceof MemberSelectTree
                ? context.calls(user.getParentPath(), LintContext.RESULT, "flatMap", "fold", "orElseThrow", "orElseGet")
                : context.calls(user, LintContext.STEPS, "get");
    }

    private static List<TypeMirror> typesGivenBy(TreePath function, TreePath call, LintContext context) {
        List<TypeMirror> types = new ArrayList<>();
        if (function.getLeaf() instanceof LambdaExpressionTree lambda) {
            Syntax.resultsOf(function, lambda).stream()
                    .map(context::typeOf)
                    .filter(Objects::nonNull)
                    .forEach(types::add);
        } else if (function.getLeaf() instanceof MemberReferenceTree reference) {
            ExecutableElement method = context.methodOf(function);
            if (method != null) {
                boolean constructor = reference.getMode() == MemberReferenceTree.ReferenceMode.NEW;
                types.add(
                        constructor
                                ? Objects.requireNonNull(method.getEnclosingElement())
                                        .asType()
                                : method.getReturnType());
            }
            // A generic method's own type says nothing, but the value that was inferred from it does.
            if (context.typeOf(call) instanceof DeclaredType result) {
                types.addAll(result.getTypeArguments());
            }
        }
        return types;
    }
}
