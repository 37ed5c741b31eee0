package dev.errata.processor.lint;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.library.Role;
import dev.errata.processor.library.TypeRole;
import dev.errata.processor.source.Syntax;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Knows which expressions of a top-level class give a failure that the code has not seen yet. */
final class FailureSources {
    /** Where an error or a result comes from, which says how much is lost with it. */
    enum Source {
        /** The code has it already, or it cannot be a failure. */
        KNOWN,
        /** It is made on the spot, perhaps as a default that later code replaces. */
        MADE,
        /** It tells how some work went. */
        WORK
    }

    private final LintContext context;
    private final Map<Element, Boolean> echoes = new HashMap<>();
    private final Map<Element, TreePath> bodies = new HashMap<>();

    FailureSources(LintContext context) {
        this.context = context;
    }

    /** Returns the type of an expression, or of what a method reference returns. */
    @Nullable
    TypeMirror typeGivenBy(TreePath value) {
        ExecutableElement referred = value.getLeaf() instanceof MemberReferenceTree ? context.methodOf(value) : null;
        return referred == null ? context.typeOf(value) : referred.getReturnType();
    }

    Source sourceOf(TreePath value) {
        if (value.getLeaf() instanceof ConditionalExpressionTree choice) {
            return Collections.max(List.of(
                    sourceOf(Syntax.child(value, choice.getTrueExpression())),
                    sourceOf(Syntax.child(value, choice.getFalseExpression()))));
        }
        ExecutableElement method = context.methodOf(value);
        if (method == null) {
            return value.getLeaf() instanceof NewClassTree && !context.is(value, LintContext.RESULT + ".Ok")
                    ? Source.MADE
                    : Source.KNOWN;
        }
        if (!givesNewError(value, method) || context.calls(value, LintContext.RESULT, "ok")) {
            return Source.KNOWN;
        }
        String owner = LintContext.ownerOf(method);
        boolean made = owner.equals(LintContext.ERR)
                || owner.equals(LintContext.ERRORS)
                || context.calls(value, LintContext.RESULT, "failure");
        return made ? Source.MADE : Source.WORK;
    }

    /** Whether the call may give a failure that its caller has neither seen nor dealt with. */
    boolean givesNewError(TreePath call, ExecutableElement method) {
        if (isOnMock(call) || mayBeIgnored(method) || context.calls(call, LintContext.RESULT, "onFailure")) {
            return false;
        }
        if (method.getReturnType().getKind() != TypeKind.TYPEVAR) {
            return !echoes.computeIfAbsent(method, key -> handsArgumentBack(method));
        }
        // Other generic methods, such as Map.put, give back what the code had before.
        Role role = context.roleOf(call);
        return role == Role.GETS
                || role == Role.JOINS
                || role == Role.BLOCKS
                || TypeRole.COMPUTES.declares(method)
                || context.calls(call, LintContext.RESULT, "orElseThrow")
                || context.calls(call, LintContext.STEPS, "get");
    }

    /** Whether a future or a container holds the outcome of some work, at which nothing has looked. */
    boolean holdsNewError(TreePath value) {
        TypeMirror type = typeGivenBy(value);
        if (!context.holdsFailure(type)) {
            return false;
        }
        ExecutableElement method = context.methodOf(value);
        if (method == null) {
            // The caller can still read one of the JDK's futures, but a publisher runs anew for each reader.
            return context.trees.getElement(value) instanceof VariableElement variable
                    && context.isFutureOfFailure(type)
                    && !LintContext.belongsToJdk(context.types.asElement(type))
                    && context.uses().readsOf(value).size() == 1
                    && (variable.getKind() == ElementKind.PARAMETER || holdsNewErrorInLocal(value));
        }
        Role role = context.roleOf(value);
        if (role == null) {
            return context.isFutureOfFailure(method.getReturnType())
                    && method.getParameters().stream().noneMatch(given -> context.holdsFailure(given.asType()))
                    && givesNewError(value, method);
        }
        List<TreePath> arguments = Syntax.arguments(value);
        if (role.wrapsResult()) {
            return arguments.stream()
                    .flatMap(FailureSources::resultsOf)
                    .anyMatch(result -> context.isErrOrResult(typeGivenBy(result))
                            ? sourceOf(result) == Source.WORK
                            : holdsNewError(result));
        }
        TreePath receiver = Syntax.receiver(value);
        return (role == Role.FORWARDS || role == Role.PASSES)
                && arguments.stream().noneMatch(FailureSources::isFunction)
                && receiver != null
                && holdsNewError(receiver);
    }

    private boolean holdsNewErrorInLocal(TreePath name) {
        TreePath origin = context.uses().originOf(name);
        return !origin.equals(name) && holdsNewError(origin);
    }

    /** Returns the expressions that a lambda can give, or else the tree itself. */
    static Stream<TreePath> resultsOf(TreePath argument) {
        return argument.getLeaf() instanceof LambdaExpressionTree lambda
                ? Syntax.resultsOf(argument, lambda).stream()
                : Stream.of(argument);
    }

    private static boolean isFunction(TreePath argument) {
        return argument.getLeaf() instanceof LambdaExpressionTree || argument.getLeaf() instanceof MemberReferenceTree;
    }

    private static boolean mayBeIgnored(Element method) {
        return method.getAnnotationMirrors().stream()
                .anyMatch(mirror ->
                        mirror.getAnnotationType().asElement().getSimpleName().contentEquals("CanIgnoreReturnValue"));
    }

    boolean isOnMock(TreePath call) {
        TreePath receiver = Syntax.receiver(call);
        return receiver != null && TypeRole.MOCKS.declares(context.methodOf(receiver));
    }

    /** A method that takes an error, and whose body is in another class, is assumed to hand it back. */
    private boolean handsArgumentBack(ExecutableElement method) {
        Set<String> given = method.getParameters().stream()
                .filter(parameter -> context.isErrOrResult(parameter.asType()))
                .map(parameter -> parameter.getSimpleName().toString())
                .collect(Collectors.toSet());
        if (given.isEmpty() || LintContext.belongsToRuntime(method)) {
            return false;
        }
        TreePath source = bodyOf(method);
        return source == null
                || !Syntax.contains(
                        source,
                        Syntax::runsInSameBody,
                        path -> path.getLeaf() instanceof ReturnTree exit
                                && !(exit.getExpression() instanceof IdentifierTree name
                                        && given.contains(name.getName().toString())));
    }

    /** javac finds a method's tree by searching its whole file, so they are all collected in one pass. */
    private @Nullable TreePath bodyOf(ExecutableElement method) {
        if (bodies.isEmpty()) {
            Syntax.forEach(context.topLevel(), tree -> true, path -> {
                if (path.getLeaf() instanceof MethodTree) {
                    bodies.put(context.trees.getElement(path), path);
                }
            });
        }
        return bodies.get(method);
    }
}
