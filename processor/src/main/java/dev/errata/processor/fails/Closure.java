package dev.errata.processor.fails;

import static dev.errata.processor.source.Semantics.around;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.source.Syntax;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** A lambda or a method reference, with the variables that it has captured. */
final class Closure implements Value.Referent {
    private final TreePath path;
    private final Activation maker;
    private Variables captured = Variables.unreachable();

    /** What stands before the colons of a reference, if that is an expression. */
    private Value receiver = Value.NONE;

    private boolean running;

    Closure(TreePath path, Activation maker) {
        this.path = path;
        this.maker = maker;
    }

    void capture(Variables variables, Value bound) {
        captured = captured.or(variables);
        receiver = receiver.or(bound);
    }

    /** Calls whichever function the value may be. A parameter with no argument gets the last one. */
    static Outcome apply(Value function, Value... arguments) {
        Outcome all = function.unknown() || function.referents().isEmpty() ? Outcome.UNKNOWN : Outcome.NONE;
        for (Value.Referent referent : function.referents()) {
            all = all.or(referent instanceof Closure closure ? closure.apply(List.of(arguments)) : Outcome.UNKNOWN);
        }
        return all;
    }

    /** Returns what a value may be where it passes a predicate, and where it does not. */
    static Split split(Value predicate, Value subject) {
        boolean sure = !predicate.unknown() && predicate.referents().size() == 1;
        return sure && predicate.referents().iterator().next() instanceof Closure closure
                ? closure.split(subject)
                : Split.UNKNOWN;
    }

    private Outcome apply(List<Value> arguments) {
        if (running) {
            return Outcome.UNKNOWN;
        }
        running = true;
        try {
            Body body = bodyWith(arguments);
            if (!(path.getLeaf() instanceof LambdaExpressionTree lambda)) {
                body.exits.addReturned(CallEvaluator.evaluate(referencedCall(arguments), body));
            } else if (lambda.getBodyKind() == LambdaExpressionTree.BodyKind.EXPRESSION) {
                body.exits.addReturned(body.expressions.evaluate(path, lambda.getBody()));
            } else {
                body.statements.run(path, lambda.getBody());
            }
            return body.exits.outcome();
        } finally {
            running = false;
        }
    }

    private Split split(Value subject) {
        if (!(path.getLeaf() instanceof LambdaExpressionTree lambda)) {
            Body body = bodyWith(List.of());
            return body.tests
                    .of(referencedCall(List.of(subject)))
                    .map(test -> test.split(subject))
                    .orElse(Split.UNKNOWN);
        }
        if (running
                || lambda.getBodyKind() != LambdaExpressionTree.BodyKind.EXPRESSION
                || lambda.getParameters().size() != 1) {
            return Split.UNKNOWN;
        }
        running = true;
        try {
            Branching.Branches branches = bodyWith(List.of(subject)).conditions.test(path, lambda.getBody());
            Element parameter = maker.code.trees.getElement(
                    new TreePath(path, lambda.getParameters().get(0)));
            return new Split(
                    branches.whenTrue().get(parameter), branches.whenFalse().get(parameter));
        } finally {
            running = false;
        }
    }

    private Body bodyWith(List<Value> arguments) {
        Body body = new Body(maker, captured.copy());
        if (path.getLeaf() instanceof LambdaExpressionTree lambda) {
            for (int i = 0; i < lambda.getParameters().size(); i++) {
                body.bind(
                        new TreePath(path, lambda.getParameters().get(i)),
                        argumentAt(i, arguments).identifiedBy(null));
            }
        }
        return body;
    }

    private Call referencedCall(List<Value> arguments) {
        ExecutableElement method = maker.code.methodOf(path);
        if (method == null) {
            throw new Inference.GaveUp();
        }
        TreePath qualifier = Syntax.child(path, ((MemberReferenceTree) path.getLeaf()).getQualifierExpression());
        boolean unbound = method.getKind() == ElementKind.METHOD
                && !method.getModifiers().contains(Modifier.STATIC)
                && maker.code.trees.getElement(qualifier) instanceof TypeElement;
        int first = unbound ? 1 : 0;
        int count = method.isVarArgs()
                ? arguments.size() - first
                : method.getParameters().size();
        return new Call(
                path,
                method,
                unbound ? argumentAt(0, arguments) : receiver,
                IntStream.range(first, first + count)
                        .mapToObj(i -> argumentAt(i, arguments))
                        .toList(),
                method.getKind() == ElementKind.METHOD
                        ? method.getReturnType()
                        : around(method).asType());
    }

    private static Value argumentAt(int position, List<Value> arguments) {
        return arguments.isEmpty() ? Value.UNKNOWN : arguments.get(Math.min(position, arguments.size() - 1));
    }
}
