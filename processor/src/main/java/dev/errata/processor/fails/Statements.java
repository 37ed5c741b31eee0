package dev.errata.processor.fails;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import java.util.List;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/** Runs statements. Both branches of a choice are taken, and a loop turns until nothing new appears. */
final class Statements {
    private final Body body;

    Statements(Body body) {
        this.body = body;
    }

    void run(TreePath parent, @Nullable Tree tree) {
        if (tree == null || !body.variables.isReachable()) {
            return;
        }
        TreePath path = new TreePath(parent, tree);
        switch (tree.getKind()) {
            case BLOCK -> runAll(path, ((BlockTree) tree).getStatements());
            case EXPRESSION_STATEMENT -> evaluate(path, ((ExpressionStatementTree) tree).getExpression());
            case VARIABLE -> body.bind(path, evaluate(path, ((VariableTree) tree).getInitializer()));
            case IF -> runIf(path, (IfTree) tree);
            case WHILE_LOOP -> runWhile(path, (WhileLoopTree) tree);
            case DO_WHILE_LOOP -> runDo(path, (DoWhileLoopTree) tree);
            case FOR_LOOP -> runFor(path, (ForLoopTree) tree);
            case ENHANCED_FOR_LOOP -> runForEach(path, (EnhancedForLoopTree) tree);
            case SWITCH ->
                new Switches(body).run(path, ((SwitchTree) tree).getExpression(), ((SwitchTree) tree).getCases());
            case TRY -> new Tries(body).run(path, (TryTree) tree);
            case SYNCHRONIZED -> run(path, ((SynchronizedTree) tree).getBlock());
            case LABELED_STATEMENT -> {
                run(path, ((LabeledStatementTree) tree).getStatement());
                body.variables = body.variables.or(body.exits.take(tree, false).variables());
            }
            case RETURN -> {
                body.exits.addReturned(evaluate(path, ((ReturnTree) tree).getExpression()));
                body.variables = Variables.unreachable();
            }
            case THROW -> {
                body.raise(evaluate(path, ((ThrowTree) tree).getExpression()));
                body.variables = Variables.unreachable();
            }
            case BREAK -> body.jump(targetOf(path, ((BreakTree) tree).getLabel()), false, Value.NONE);
            case CONTINUE -> body.jump(targetOf(path, ((ContinueTree) tree).getLabel()), true, Value.NONE);
            case YIELD -> body.jump(targetOf(path, null), false, evaluate(path, ((YieldTree) tree).getValue()));
            default -> {} // A local class has methods of its own, and an assertion may be off.
        }
    }

    void runAll(TreePath parent, List<? extends Tree> statements) {
        statements.forEach(statement -> run(parent, statement));
    }

    private Value evaluate(TreePath parent, @Nullable Tree expression) {
        return body.expressions.evaluate(parent, expression);
    }

    private void runIf(TreePath path, IfTree choice) {
        Branching.Branches branches = body.conditions.test(path, choice.getCondition());
        body.variables = branches.whenTrue();
        run(path, choice.getThenStatement());
        Variables afterThen = body.variables;
        body.variables = branches.whenFalse();
        run(path, choice.getElseStatement());
        body.variables = body.variables.or(afterThen);
    }

    private void runWhile(TreePath path, WhileLoopTree loop) {
        repeat(path, () -> {
            leaveUnless(path, loop.getCondition());
            runTurn(path, loop.getStatement());
        });
    }

    private void runDo(TreePath path, DoWhileLoopTree loop) {
        repeat(path, () -> {
            runTurn(path, loop.getStatement());
            leaveUnless(path, loop.getCondition());
        });
    }

    private void runFor(TreePath path, ForLoopTree loop) {
        runAll(path, loop.getInitializer());
        repeat(path, () -> {
            leaveUnless(path, loop.getCondition());
            runTurn(path, loop.getStatement());
            runAll(path, loop.getUpdate());
        });
    }

    private void runForEach(TreePath path, EnhancedForLoopTree loop) {
        Value container = evaluate(path, loop.getExpression());
        Variables afterTurn = repeat(path, () -> {
            body.exits.jumps.add(new Exits.Jump(loop, false, body.variables.copy(), Value.NONE));
            body.bind(new TreePath(path, loop.getVariable()), container.contents());
            runTurn(path, loop.getStatement());
        });
        body.variables.ruleOutAfter(afterTurn, container.contents());
    }

    /** Returns the variables at the end of the last turn. */
    private Variables repeat(TreePath loop, Runnable turn) {
        Variables atTop = body.variables;
        int growth;
        do {
            growth = body.inference.growth();
            body.variables = atTop.copy();
            turn.run();
        } while (atTop.absorb(body.variables) || growth != body.inference.growth());
        Variables afterTurn = body.variables;
        body.variables = body.exits.take(loop.getLeaf(), false).variables();
        return afterTurn;
    }

    private void runTurn(TreePath loop, Tree statement) {
        run(loop, statement);
        body.variables = body.variables.or(body.exits.take(loop.getLeaf(), true).variables());
    }

    private void leaveUnless(TreePath loop, @Nullable Tree condition) {
        if (condition != null) {
            Branching.Branches branches = body.conditions.test(loop, condition);
            body.exits.jumps.add(new Exits.Jump(loop.getLeaf(), false, branches.whenFalse(), Value.NONE));
            body.variables = branches.whenTrue();
        }
    }

    private static Tree targetOf(TreePath jump, @Nullable Name label) {
        Tree.Kind kind = jump.getLeaf().getKind();
        for (Tree around : jump) {
            if (label != null) {
                if (around instanceof LabeledStatementTree labelled
                        && labelled.getLabel().equals(label)) {
                    return kind == Tree.Kind.CONTINUE ? labelled.getStatement() : labelled;
                }
            } else if (switch (around.getKind()) {
                case WHILE_LOOP, DO_WHILE_LOOP, FOR_LOOP, ENHANCED_FOR_LOOP -> kind != Tree.Kind.YIELD;
                case SWITCH -> kind == Tree.Kind.BREAK;
                case SWITCH_EXPRESSION -> kind == Tree.Kind.YIELD;
                default -> false;
            }) {
                return around;
            }
        }
        throw new Inference.GaveUp(); // javac has reported it.
    }
}
