package dev.errata.processor.fails;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.source.Semantics;
import dev.errata.processor.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Gives an expression's value, and notes what it throws. */
final class Expressions {
    private final Body body;

    Expressions(Body body) {
        this.body = body;
    }

    Value evaluate(TreePath parent, @Nullable Tree tree) {
        return tree == null ? Value.NONE : evaluate(Syntax.child(parent, tree));
    }

    Value evaluate(TreePath path) {
        if (path.getLeaf() instanceof LiteralTree) {
            return Value.NONE;
        }
        body.inference.spendStep();
        Value found = valueOf(path);
        Value value = body.variables.withoutRuledOut(found);
        return value.equals(Value.NONE) || body.inference.types.canHoldErrors(body.code.typeOf(path))
                ? value
                : Value.NONE;
    }

    private Value valueOf(TreePath path) {
        Tree tree = path.getLeaf();
        return switch (tree.getKind()) {
            case IDENTIFIER, MEMBER_SELECT -> variable(path);
            case METHOD_INVOCATION, NEW_CLASS -> CallEvaluator.evaluate(call(path), body);
            case LAMBDA_EXPRESSION -> function(path, Value.NONE);
            case MEMBER_REFERENCE ->
                function(path, evaluate(path, ((MemberReferenceTree) tree).getQualifierExpression()));
            case CONDITIONAL_EXPRESSION -> choice(path, (ConditionalExpressionTree) tree);
            case SWITCH_EXPRESSION ->
                new Switches(body)
                        .run(
                                path,
                                ((SwitchExpressionTree) tree).getExpression(),
                                ((SwitchExpressionTree) tree).getCases());
            case ASSIGNMENT -> assignment(path, (AssignmentTree) tree);
            case TYPE_CAST ->
                body.adopted.byType(
                        evaluate(path, ((TypeCastTree) tree).getExpression()), body.code.typeOf(path), path);
            case NEW_ARRAY -> array(path, (NewArrayTree) tree);
            case ARRAY_ACCESS -> operands(path).contents();
            case CONDITIONAL_AND, CONDITIONAL_OR, INSTANCE_OF, EQUAL_TO, NOT_EQUAL_TO -> body.conditions.asValue(path);
            default -> {
                operands(path);
                yield Value.NONE;
            }
        };
    }

    private Value operands(TreePath path) {
        return Value.anyOf(evaluateAll(Syntax.children(path)));
    }

    private List<Value> evaluateAll(List<TreePath> paths) {
        List<Value> values = new ArrayList<>();
        for (TreePath path : paths) {
            values.add(evaluate(path));
        }
        return values;
    }

    /** Evaluates a call's receiver and arguments. */
    Call call(TreePath path) {
        TreePath receiver = Syntax.receiver(path);
        return call(path, receiver == null ? Value.NONE : evaluate(receiver));
    }

    Call call(TreePath path, Value receiver) {
        if (!(body.code.trees.getElement(path) instanceof ExecutableElement method)) {
            throw new Inference.GaveUp(); // javac has reported it.
        }
        return new Call(path, method, receiver, evaluateAll(Syntax.arguments(path)), body.code.typeOf(path));
    }

    private Value variable(TreePath path) {
        if (path.getLeaf() instanceof MemberSelectTree select) {
            evaluate(path, select.getExpression());
        }
        if (!(body.code.trees.getElement(path) instanceof VariableElement variable)
                || !body.inference.types.canHoldErrors(variable.asType())) {
            return Value.NONE;
        }
        if (variable.getKind().isField()) {
            return body.adopted.byType(field(path, variable), variable.asType(), path);
        }
        Value value = body.adopted.byType(body.variables.get(variable), variable.asType(), path);
        if (value.identity() == null) {
            value = value.identifiedBy(path.getLeaf());
            body.variables.set(variable, value);
        }
        return value;
    }

    private Value field(TreePath path, VariableElement field) {
        if (!field.getModifiers().containsAll(Set.of(Modifier.STATIC, Modifier.FINAL))) {
            return Value.UNKNOWN;
        }
        TypeElement error = body.inference.errors.errorOf(field.asType());
        if (error != null && body.code.is(field.asType(), Semantics.ERR)) {
            return body.activation.made(error, path);
        }
        return body.inference
                .constant(field)
                .map(lead -> lead.movedTo(body.inference.siteAt(path), body.activation.method, null));
    }

    private Value function(TreePath path, Value receiver) {
        Closure closure = body.activation.closureAt(path);
        closure.capture(body.variables, receiver);
        return Value.of(closure);
    }

    private Value choice(TreePath path, ConditionalExpressionTree choice) {
        Branching.Branches branches = body.conditions.test(path, choice.getCondition());
        body.variables = branches.whenTrue();
        Value first = body.variables.isReachable() ? evaluate(path, choice.getTrueExpression()) : Value.NONE;
        Variables afterFirst = body.variables;
        body.variables = branches.whenFalse();
        Value second = body.variables.isReachable() ? evaluate(path, choice.getFalseExpression()) : Value.NONE;
        body.variables = body.variables.or(afterFirst);
        return first.or(second);
    }

    private Value assignment(TreePath path, AssignmentTree assignment) {
        TreePath target = Syntax.child(path, assignment.getVariable());
        Value value = evaluate(path, assignment.getExpression());
        if (target.getLeaf() instanceof ArrayAccessTree) {
            Cell.addTo(operands(target), value);
        } else if (body.code.trees.getElement(target) instanceof VariableElement variable
                && !variable.getKind().isField()) {
            // In a condition, as in (err = next()) != null, the test is of the variable too.
            value = value.identity() == null ? value.identifiedBy(assignment) : value;
            body.bind(target, value);
        }
        return value;
    }

    private Value array(TreePath path, NewArrayTree creation) {
        Value array = body.activation.cellAt(path);
        creation.getDimensions().forEach(size -> evaluate(path, size));
        if (creation.getInitializers() != null) {
            creation.getInitializers().forEach(element -> Cell.addTo(array, evaluate(path, element)));
        }
        return array;
    }
}
