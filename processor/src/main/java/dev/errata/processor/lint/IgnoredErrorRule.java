package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.library.Role;
import dev.errata.processor.lint.FailureSources.Source;
import dev.errata.processor.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

@AutoService(RuleDescription.class)
public final class IgnoredErrorRule extends LintRule {
    private static final String GROUP = "dev.errata.ErrorGroup";
    private static final String UNNOTICED = ": as it is, a failure goes unnoticed";
    private static final Pattern UNUSED_ON_PURPOSE = Pattern.compile("(ignored?|unused).*|_?");

    public IgnoredErrorRule() {
        super(
                "ignored-error",
                Level.WARN,
                "a failure that is dropped",
                List.of(
                        MethodInvocationTree.class,
                        NewClassTree.class,
                        MemberReferenceTree.class,
                        ConditionalExpressionTree.class));
    }

    @Override
    List<Finding> check(TreePath value, LintContext context) {
        FailureSources sources = context.shared(FailureSources.class, FailureSources::new);
        TypeMirror type = sources.typeGivenBy(value);
        if (context.isErrOrResult(type)) {
            List<Finding> findings = new ArrayList<>(checkFailure(value, sources, context));
            findings.addAll(checkSuccess(value, sources, context));
            return findings;
        }
        if (context.calls(value, LintContext.ERR, "toException")) {
            return context.uses().useOf(value) == ValueUse.DROPPED && !sources.isOnMock(value)
                    ? found(value, "throw this exception: toException() only makes it")
                    : List.of();
        }
        String fix = fixForContainer(value, type, sources, context);
        return fix == null ? List.of() : List.of(Finding.warning(value, fix + UNNOTICED));
    }

    /** Checks an error or a result that is dropped, or stored and never read. */
    private static List<Finding> checkFailure(TreePath value, FailureSources sources, LintContext context) {
        ValueUse use = context.uses().useOf(value);
        if (use == ValueUse.DROPPED) {
            ExecutableElement method = context.methodOf(value);
            String type = context.is(sources.typeGivenBy(value), LintContext.RESULT) ? "Result" : "Err";
            return method == null || sources.givesNewError(value, method)
                    ? List.of(new Finding(value, "check or return this " + type + UNNOTICED, ceilingOf(value, context)))
                    : List.of();
        }
        Element local = use == ValueUse.UNREAD || use == ValueUse.OVERWRITTEN ? localGiven(value, context) : null;
        Source source =
                local == null || !context.isErrOrResult(local.asType()) ? Source.KNOWN : sources.sourceOf(value);
        if (local == null || source == Source.KNOWN || (source == Source.MADE && use == ValueUse.OVERWRITTEN)) {
            return List.of();
        }
        String fix = use == ValueUse.UNREAD
                ? "check or return " + local.getSimpleName() + ", or name it ignored"
                : "check " + local.getSimpleName() + " before it is overwritten, or join the errors";
        return List.of(new Finding(UseAnalysis.userOf(value), fix + UNNOTICED, ceilingOf(value, context)));
    }

    private static Level ceilingOf(TreePath value, LintContext context) {
        return isNewWait(value, context) ? Level.WARN : Level.ERROR;
    }

    /** Whether the call waits for a value in a way that release 0.2.0 did not know. */
    private static boolean isNewWait(TreePath call, LintContext context) {
        if (call.getLeaf() instanceof ConditionalExpressionTree choice) {
            return isNewWait(Syntax.child(call, choice.getTrueExpression()), context)
                    || isNewWait(Syntax.child(call, choice.getFalseExpression()), context);
        }
        Role role = context.roleOf(call);
        return role == Role.BLOCKS
                || (role == Role.GETS
                        && !context.calls(call, Future.class.getName(), "get")
                        && !context.calls(call, CompletableFuture.class.getName(), "get"));
    }

    /** Returns the variable that takes a value, unless its name says that it is not meant to be read. */
    private static @Nullable Element localGiven(TreePath value, LintContext context) {
        TreePath user = UseAnalysis.userOf(value);
        Element local = context.trees.getElement(
                user.getLeaf() instanceof AssignmentTree assignment
                        ? new TreePath(user, assignment.getVariable())
                        : user);
        return local == null || UNUSED_ON_PURPOSE.matcher(local.getSimpleName()).matches() ? null : local;
    }

    /** Checks an error or a result that becomes the value of a success, unless the call states its type. */
    private static List<Finding> checkSuccess(TreePath call, FailureSources sources, LintContext context) {
        if (!(call.getLeaf() instanceof MethodInvocationTree invocation)
                || !context.calls(call, LintContext.RESULT, "ok", "of", "run", "map", "recover")
                || !invocation.getTypeArguments().isEmpty()
                || context.uses().useOf(call) == ValueUse.UNPACKED) {
            return List.of();
        }
        TreePath last = Syntax.arguments(call).get(invocation.getArguments().size() - 1);
        Stream<@Nullable TypeMirror> types = FailureSources.resultsOf(last).map(sources::typeGivenBy);
        // A constructor's or a generic method's own type says nothing, but the value that was inferred from it does.
        if (last.getLeaf() instanceof MemberReferenceTree && context.typeOf(call) instanceof DeclaredType inferred) {
            types = Stream.concat(types, inferred.getTypeArguments().stream());
        }
        return types.filter(context::isErrOrResult)
                .limit(1)
                .map(given -> hidden(call, last, context.is(given, LintContext.RESULT), context))
                .toList();
    }

    private static Finding hidden(TreePath call, TreePath given, boolean result, LintContext context) {
        String name =
                Objects.requireNonNull(context.methodOf(call)).getSimpleName().toString();
        String fix = switch (name) {
            case "ok" -> result ? "use this Result itself" : "use Result.failure or Result.fromErr";
            case "run" -> result ? "return steps.get(...) of this" : "pass this to steps.check";
            case "of" ->
                result ? "use Result.run with steps.get" : "use Result.fromErr, or Result.run with steps.check";
            default ->
                (name.equals("map") ? "use flatMap" : "use recoverWith") + (result ? "" : " with Result.fromErr");
        };
        String message =
                fix + ": as it is, " + (result ? "a failed Result" : "an Err") + " becomes the value of a success";
        return name.equals("ok") ? Finding.warning(given, message) : new Finding(given, message);
    }

    private static @Nullable String fixForContainer(
            TreePath call, @Nullable TypeMirror type, FailureSources sources, LintContext context) {
        if (context.calls(call, GROUP, "failFast", "collecting")) {
            return isNeverAwaited(call, context) ? "call await() on this group, and check its Err" : null;
        }
        TreePath receiver = Syntax.receiver(call);
        if (receiver != null
                && context.holdsFailure(context.typeOf(receiver))
                && dropsValue(call, context)
                && sources.holdsNewError(receiver)) {
            return "check the value before this call drops it";
        }
        if (!context.holdsFailure(type)) {
            return null;
        }
        ValueUse use = context.uses().useOf(call);
        boolean lost = use == ValueUse.DROPPED || (use == ValueUse.UNREAD && localGiven(call, context) != null);
        return lost && sources.holdsNewError(call) ? "check or return what this holds" : null;
    }

    /** A next step that is a {@code Runnable} cannot see the value. */
    private static boolean dropsValue(TreePath call, LintContext context) {
        Role role = context.roleOf(call);
        return role == Role.DROPS_VALUE
                || (role == Role.CHAINS && context.is(Syntax.arguments(call).get(0), "java.lang.Runnable"));
    }

    /** Whether a new group is given tasks whose failures only {@code await} could tell, and is otherwise only closed. */
    private static boolean isNeverAwaited(TreePath group, LintContext context) {
        TreePath user = UseAnalysis.userOf(group);
        List<TreePath> uses = user.getLeaf() instanceof VariableTree && localGiven(group, context) != null
                ? context.uses().readsOf(user)
                : List.of(group);
        List<TreePath> calls = uses.stream()
                .map(UseAnalysis::userOf)
                .map(use -> use.getLeaf() instanceof MemberSelectTree ? use.getParentPath() : use)
                .toList();
        return calls.stream().allMatch(call -> context.calls(call, GROUP, "go", "fork", "close"))
                && calls.stream()
                        .anyMatch(call -> context.calls(call, GROUP, "go")
                                || (context.calls(call, GROUP, "fork")
                                        && context.uses().useOf(call) == ValueUse.DROPPED));
    }
}
