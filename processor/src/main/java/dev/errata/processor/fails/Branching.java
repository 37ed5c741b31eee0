package dev.errata.processor.fails;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.library.Role;
import dev.errata.processor.source.Syntax;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Works out what a condition says about the variables on each of its branches. */
final class Branching {
    record Branches(Variables whenTrue, Variables whenFalse) {
        Branches negated() {
            return new Branches(/* whenTrue= */ whenFalse, /* whenFalse= */ whenTrue);
        }
    }

    private final Body body;

    Branching(Body body) {
        this.body = body;
    }

    Branches test(TreePath parent, Tree condition) {
        TreePath path = Syntax.child(parent, condition);
        Tree tree = path.getLeaf();
        return switch (tree.getKind()) {
            case BOOLEAN_LITERAL -> {
                Branches always = new Branches(body.variables, Variables.unreachable());
                yield ((LiteralTree) tree).getValue().equals(true) ? always : always.negated();
            }
            case LOGICAL_COMPLEMENT ->
                test(path, ((UnaryTree) tree).getExpression()).negated();
            case CONDITIONAL_AND -> both(path, (BinaryTree) tree, UnaryOperator.identity());
            case CONDITIONAL_OR ->
                both(path, (BinaryTree) tree, Branches::negated).negated();
            case EQUAL_TO -> equality(path, (BinaryTree) tree);
            case NOT_EQUAL_TO -> equality(path, (BinaryTree) tree).negated();
            case INSTANCE_OF -> instanceOf(path, (InstanceOfTree) tree);
            case METHOD_INVOCATION -> call(path);
            default -> {
                body.expressions.evaluate(path);
                yield either();
            }
        };
    }

    /** Evaluates a condition whose answer is kept for later, where we will not know what it means. */
    Value asValue(TreePath path) {
        Branches branches = test(path.getParentPath(), path.getLeaf());
        body.variables = branches.whenTrue().commonWith(branches.whenFalse());
        return Value.NONE;
    }

    /** Tests a value against a pattern, and binds the pattern's variables where it matches. */
    Branches match(TreePath pattern, Value subject) {
        ErrorTest test = body.tests.ofPattern(pattern);
        Branches branches = branches(subject, test);
        body.variables = branches.whenTrue();
        Value bound = test.split(subject).matching();
        Syntax.forEach(pattern, tree -> true, part -> {
            if (part.getLeaf() instanceof VariableTree) {
                body.bind(part, bound);
            }
        });
        return branches;
    }

    /** The operands of an "or" are negated, which makes it an "and". */
    private Branches both(TreePath path, BinaryTree operation, UnaryOperator<Branches> sense) {
        Branches first = sense.apply(test(path, operation.getLeftOperand()));
        body.variables = first.whenTrue();
        Branches second = sense.apply(test(path, operation.getRightOperand()));
        return new Branches(second.whenTrue(), first.whenFalse().or(second.whenFalse()));
    }

    private Branches equality(TreePath path, BinaryTree comparison) {
        TreePath left = Syntax.child(path, comparison.getLeftOperand());
        TreePath right = Syntax.child(path, comparison.getRightOperand());
        Value first = body.expressions.evaluate(left);
        Value second = body.expressions.evaluate(right);
        if (left.getLeaf().getKind() == Tree.Kind.NULL_LITERAL) {
            return branches(second, ErrorTest.IS_SUCCESS);
        }
        if (right.getLeaf().getKind() == Tree.Kind.NULL_LITERAL) {
            return branches(first, ErrorTest.IS_SUCCESS);
        }
        return first.identity() == null
                ? branches(second, body.tests.ofTarget(first))
                : branches(first, body.tests.ofTarget(second));
    }

    private Branches instanceOf(TreePath path, InstanceOfTree check) {
        Value subject = body.expressions.evaluate(path, check.getExpression());
        return match(new TreePath(path, check.getPattern() != null ? check.getPattern() : check.getType()), subject);
    }

    private Branches call(TreePath path) {
        // In asMissing(err).isPresent() the test is the inner call.
        TreePath inner = Syntax.receiver(path);
        Role role = body.inference.roleOf(body.code.methodOf(path));
        boolean ofEmptiness = role == Role.IS_EMPTY || role == Role.IS_PRESENT;
        boolean ofSearch = ofEmptiness && inner != null && body.tests.isSearch(inner);
        Call call = body.expressions.call(ofSearch ? requireNonNull(inner) : path);
        if (ofEmptiness && !ofSearch) {
            Branches empty = branches(call.receiver().contents(), ErrorTest.IS_SUCCESS);
            return role == Role.IS_EMPTY ? empty : empty.negated();
        }
        Optional<ErrorTest> test = body.tests.of(call);
        if (test.isEmpty()) {
            CallEvaluator.evaluate(call, body);
            return either();
        }
        Branches branches = branches(call.subject(), test.get());
        return role == Role.IS_EMPTY ? branches.negated() : branches;
    }

    Branches branches(Value subject, ErrorTest test) {
        return new Branches(
                body.variables.narrowed(subject, value -> test.split(value).matching()),
                body.variables.narrowed(subject, value -> test.split(value).rest()));
    }

    private Branches either() {
        return new Branches(body.variables, body.variables.copy());
    }
}
