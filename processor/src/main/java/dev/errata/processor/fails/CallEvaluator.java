package dev.errata.processor.fails;

import static dev.errata.processor.source.Semantics.around;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.errata.processor.library.LibraryModels;
import dev.errata.processor.library.Role;
import dev.errata.processor.source.Semantics;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Gives the value of a call, from the method's list, its body, or what we know of its library. */
final class CallEvaluator {
    private static final Set<String> INSPECTIONS = Set.of("kindOf", "lead", "attributes", "findAll", "stream", "split");

    /** These return a boolean, but handle no error by it. */
    private static final Set<Role> OF_CONTAINERS = Set.of(Role.PASSES, Role.STORES, Role.REMOVES, Role.MATCHES);

    private CallEvaluator() {}

    static Value evaluate(Call call, Body body) {
        if (cannotInvolveErrors(call, body) || LibraryModels.runsDetached(call.method(), body.code)) {
            return Value.NONE;
        }
        forgetWhatItInspects(call, body);
        Value result = resultOf(call, body);
        return call.creates() ? created(call, result, body) : body.adopted.byType(result, call.type(), call.path());
    }

    /** Most calls are the JDK's, on strings and numbers. They can neither give an error nor handle one. */
    private static boolean cannotInvolveErrors(Call call, Body body) {
        for (Value argument : call.arguments()) {
            if (!argument.equals(Value.NONE)) {
                return false;
            }
        }
        return call.belongsToJdk()
                && call.receiver().equals(Value.NONE)
                && !body.inference.types.canHoldErrors(call.type());
    }

    private static Value resultOf(Call call, Body body) {
        Optional<List<TypeElement>> list = body.inference.lists.of(call.method());
        if (list.isPresent()) {
            return listed(call, list.get(), body);
        }
        Value known = new ErrataCalls(body).evaluate(call);
        if (known != null) {
            return known;
        }
        if (call.method().getModifiers().contains(Modifier.ABSTRACT)
                && body.inference.types.isFunction(around(call.method()).asType())) {
            return body.apply(call.receiver(), call.arguments().toArray(new Value[0]));
        }
        Outcome inferred = body.inference.infer(call, body.activation);
        if (inferred != null) {
            return body.take(inferred);
        }
        Role role = body.inference.roleOf(call.method());
        if (role != null) {
            return new LibraryCalls(body, call).evaluate(role);
        }
        call.operands().forEach(Cell::loseTrackOf);
        boolean harmless = call.belongsToJdk()
                && call.arguments().stream()
                        .allMatch(argument -> argument.referents().isEmpty() && !argument.unknown());
        body.raise(harmless ? Value.NONE : Value.UNKNOWN);
        return Value.UNKNOWN;
    }

    private static Value listed(Call call, List<TypeElement> list, Body body) {
        body.inference.adoptions.readDomainsOf(list);
        Value errors = Value.anyOf(
                list.stream().map(error -> body.activation.listed(error, call)).toList());
        if (body.inference.lists.namesAbsentClass(call.method())) {
            body.inference.noteGap(
                    "a class in the @Fails of " + call.owner() + "." + call.name() + " is not on the class path");
            errors = errors.orUnknown();
        }
        TypeMirror returns = call.method().getReturnType();
        if (body.inference.types.isOutcome(returns)) {
            return errors;
        }
        if (body.inference.types.isFuture(returns)) {
            return errors.deferred();
        }
        body.raise(errors);
        return Value.UNKNOWN;
    }

    /** An error's record or exception, adopted or not, hides the lead of its cause. Any other exception passes it on. */
    private static Value created(Call call, Value otherwise, Body body) {
        TypeElement error = body.inference.errors.errorOf(call.type());
        TypeElement exception = body.code.is(call.type(), Semantics.THROWABLE) ? body.code.classOf(call.type()) : null;
        if (error != null) {
            return body.activation
                    .made(error, call.path())
                    .chainedWith(call.lastArgument())
                    .inside(exception);
        }
        if (exception != null) {
            Value adopted = body.adopted.created(call, exception);
            if (adopted != null) {
                return adopted.chainedWith(Value.anyOf(call.arguments()));
            }
            return IntStream.range(0, call.arguments().size())
                    .filter(i -> body.code.is(call.parameterType(i), Semantics.THROWABLE))
                    .mapToObj(i -> call.argument(i).inside(exception))
                    .findFirst()
                    .orElse(Value.NO_LEAD);
        }
        return otherwise;
    }

    /**
     * An answer about an error that we do not follow to its branches may be what handles it. So the errors that it is
     * about are no longer reported.
     */
    private static void forgetWhatItInspects(Call call, Body body) {
        Role role = body.inference.roleOf(call.method());
        boolean measures = role == Role.MEASURES || role == Role.IS_EMPTY || role == Role.IS_PRESENT;
        boolean inspects = measures
                || body.tests.isSearch(call.path())
                || (call.owner().equals(Semantics.ERRORS) && INSPECTIONS.contains(call.name()))
                || call.owner().equals("dev.errata.Problem")
                || (call.type() != null && call.type().getKind() == TypeKind.BOOLEAN);
        if (!inspects || isOnlyPassedOn(call.path()) || isSwitchedOn(call, body)) {
            return;
        }
        if (measures && call.receiver().identity() == null) {
            body.activation.forget(call.receiver().contents());
        } else if (measures) {
            body.variables = body.variables.withoutContentsOf(call.receiver());
        } else if (role == null || !OF_CONTAINERS.contains(role)) {
            for (Value operand : call.operands()) {
                body.variables = body.variables.narrowed(operand, value -> Value.UNKNOWN);
            }
        }
    }

    /** Whether the call is a statement, or is only an argument of one, as when it is logged. */
    private static boolean isOnlyPassedOn(TreePath call) {
        Tree inner = call.getLeaf();
        for (Tree around : call.getParentPath()) {
            if (around instanceof ExpressionStatementTree) {
                return true;
            }
            boolean argument = around instanceof MethodInvocationTree outer
                    && outer.getArguments().contains(inner);
            if (!argument && around.getKind() != Tree.Kind.PLUS) {
                return false;
            }
            inner = around;
        }
        return false;
    }

    /** Whether it is the start of {@code switch (asUsersError(err).orElseThrow())}, whose cases we do follow. */
    private static boolean isSwitchedOn(Call call, Body body) {
        List<Tree.Kind> around = new ArrayList<>();
        for (TreePath path = call.path().getParentPath();
                path != null && around.size() < 4;
                path = path.getParentPath()) {
            around.add(path.getLeaf().getKind());
        }
        return around.size() == 4
                && around.subList(0, 3)
                        .equals(List.of(Tree.Kind.MEMBER_SELECT, Tree.Kind.METHOD_INVOCATION, Tree.Kind.PARENTHESIZED))
                && (around.get(3) == Tree.Kind.SWITCH || around.get(3) == Tree.Kind.SWITCH_EXPRESSION)
                && body.inference.errors.isHelper(call.method())
                && body.inference.errors.targetOf(call.method()) == null;
    }
}
