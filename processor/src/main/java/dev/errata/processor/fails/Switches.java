package dev.errata.processor.fails;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a {@code switch}. Each pattern takes what it matches away from the cases after it. */
final class Switches {
    private final Body body;

    Switches(Body body) {
        this.body = body;
    }

    /** Returns the value, if it is an expression. */
    Value run(TreePath path, Tree selector, List<? extends CaseTree> cases) {
        Value subject = body.expressions.evaluate(path, selector);
        subject = subject.identity() == null ? subject.identifiedBy(selector) : subject;
        Variables unmatched = body.variables;
        Variables fallingThrough = Variables.unreachable();
        boolean exhaustive = path.getLeaf() instanceof SwitchExpressionTree;
        for (CaseTree option : cases) {
            TreePath at = new TreePath(path, option);
            body.variables = unmatched.copy();
            TreePath pattern = patternOf(at);
            if (pattern != null) {
                Branching.Branches branches = guarded(at, body.conditions.match(pattern, subject));
                subject = body.tests
                        .ofPattern(pattern)
                        .split(subject)
                        .rest()
                        .or(declined(at, pattern, subject, branches.whenFalse()))
                        .identifiedBy(subject.identity());
                body.variables = branches.whenTrue();
                unmatched = branches.whenFalse();
            } else if (isNullCase(at)) {
                Branching.Branches branches = body.conditions.branches(subject, ErrorTest.IS_SUCCESS);
                body.variables = branches.whenTrue();
                unmatched = branches.whenFalse();
            }
            exhaustive |= option.getExpressions().isEmpty() || isDefault(at);
            body.variables = body.variables.or(fallingThrough);
            runCase(at, option);
            fallingThrough = body.variables;
        }
        Exits.Jump ends = body.exits.take(path.getLeaf(), false);
        body.variables = fallingThrough.or(ends.variables()).or(exhaustive ? Variables.unreachable() : unmatched);
        return ends.yielded();
    }

    private Branching.Branches guarded(TreePath option, Branching.Branches matched) {
        Tree guard = guardOf(option);
        if (guard == null) {
            return matched;
        }
        body.variables = matched.whenTrue();
        Branching.Branches passed = body.conditions.test(option, guard);
        return new Branching.Branches(passed.whenTrue(), matched.whenFalse().or(passed.whenFalse()));
    }

    /** Returns what matched a case's pattern, and was turned away by its guard. */
    private Value declined(TreePath option, TreePath pattern, Value subject, Variables after) {
        if (guardOf(option) == null) {
            return Value.NONE;
        }
        List<Value> bound = new ArrayList<>();
        Syntax.forEach(pattern, tree -> true, part -> {
            if (part.getLeaf() instanceof VariableTree) {
                bound.add(after.get(body.code.trees.getElement(part)));
            }
        });
        return bound.size() == 1 ? bound.get(0) : subject;
    }

    private void runCase(TreePath at, CaseTree option) {
        if (option.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
            body.statements.runAll(at, option.getStatements());
            return;
        }
        Value yielded = Value.NONE;
        if (option.getBody() instanceof ExpressionTree) {
            yielded = body.variables.isReachable() ? body.expressions.evaluate(at, option.getBody()) : Value.NONE;
        } else {
            body.statements.run(at, option.getBody());
        }
        body.jump(at.getParentPath().getLeaf(), false, yielded);
    }

    /** The labels and guards of Java 21 have no accessors in the API that this is compiled against. */
    private static @Nullable TreePath patternOf(TreePath option) {
        return Syntax.children(option).stream()
                .filter(label -> label.getLeaf().getKind().name().equals("PATTERN_CASE_LABEL"))
                .map(label -> Syntax.children(label).get(0))
                .findFirst()
                .orElse(null);
    }

    private static boolean isNullCase(TreePath option) {
        List<? extends ExpressionTree> constants = ((CaseTree) option.getLeaf()).getExpressions();
        return constants.size() == 1 && constants.get(0).getKind() == Tree.Kind.NULL_LITERAL && !isDefault(option);
    }

    private static boolean isDefault(TreePath option) {
        return Syntax.children(option).stream()
                .anyMatch(label -> label.getLeaf().getKind().name().equals("DEFAULT_CASE_LABEL"));
    }

    private static @Nullable Tree guardOf(TreePath option) {
        List<TreePath> parts = Syntax.children(option);
        int beforeBody = parts.size() - (((CaseTree) option.getLeaf()).getBody() == null ? 0 : 1);
        return parts.subList(0, beforeBody).stream()
                .map(TreePath::getLeaf)
                .filter(ExpressionTree.class::isInstance)
                .findFirst()
                .orElse(null);
    }
}
