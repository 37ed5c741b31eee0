package dev.errata.processor.fails;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.util.TreePath;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Runs a {@code try}. A {@code catch} takes the errors whose exception is of its class. */
final class Tries {
    private final Body body;

    Tries(Body body) {
        this.body = body;
    }

    void run(TreePath path, TryTree statement) {
        Exits outer = body.exits;
        Variables before = body.variables.copy();
        Exits inner = new Exits();
        body.exits = inner;
        body.statements.runAll(path, statement.getResources());
        statement.getResources().forEach(resource -> close(new TreePath(path, resource)));
        body.statements.run(path, statement.getBlock());
        runCatches(path, statement, before.widenedBy(inner.assigned));
        body.exits = outer;
        if (statement.getFinallyBlock() == null) {
            outer.addAll(inner);
        } else {
            runFinally(path, statement.getFinallyBlock(), before.widenedBy(inner.assigned), inner);
        }
    }

    private void close(TreePath resource) {
        TypeElement type = body.code.classOf(body.code.typeOf(resource));
        for (ExecutableElement method : type == null
                ? List.<ExecutableElement>of()
                : ElementFilter.methodsIn(body.code.elements.getAllMembers(type))) {
            if (method.getSimpleName().contentEquals("close")
                    && method.getParameters().isEmpty()) {
                CallEvaluator.evaluate(new Call(resource, method, Value.NONE, List.of(), method.getReturnType()), body);
            }
        }
    }

    private void runCatches(TreePath path, TryTree statement, Variables atAnyPoint) {
        Variables after = body.variables;
        Value uncaught = body.exits.thrown;
        body.exits.thrown = Value.NONE;
        for (CatchTree clause : statement.getCatches()) {
            TreePath at = new TreePath(path, clause);
            TreePath parameter = new TreePath(at, clause.getParameter());
            Value caught = Value.NONE;
            for (TypeMirror type :
                    alternativesOf(parameter, clause.getParameter().getType())) {
                Split split = body.tests.ofException(type).split(uncaught);
                caught = caught.or(split.matching());
                uncaught = split.rest();
            }
            body.variables = atAnyPoint.copy();
            body.bind(parameter, caught.or(Value.NO_LEAD));
            body.statements.run(at, clause.getBlock());
            after = after.or(body.variables);
        }
        body.exits.thrown = body.exits.thrown.or(uncaught);
        body.variables = after;
    }

    private List<@Nullable TypeMirror> alternativesOf(TreePath parameter, Tree type) {
        List<? extends Tree> trees = type instanceof UnionTypeTree union ? union.getTypeAlternatives() : List.of(type);
        return trees.stream()
                .map(tree -> body.code.typeOf(new TreePath(parameter, tree)))
                .toList();
    }

    /** The block runs on each way out. One that itself returns or throws discards the reason for leaving. */
    private void runFinally(TreePath path, Tree block, Variables atAnyPoint, Exits inner) {
        Variables after = body.variables;
        inner.jumps.replaceAll(jump ->
                new Exits.Jump(jump.target(), jump.repeats(), through(path, block, jump.variables()), jump.yielded()));
        if (through(path, block, atAnyPoint).isReachable()) {
            body.exits.addAll(inner);
        }
        body.variables = through(path, block, after);
    }

    private Variables through(TreePath path, Tree block, Variables variables) {
        body.variables = variables;
        body.statements.run(path, block);
        return body.variables;
    }
}
