package dev.errata.processor.fails;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.errata.processor.source.Semantics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** One run of a method, which its lambdas share. A place that makes an object makes the same one each time. */
final class Activation {
    final Inference inference;
    final Semantics code;
    final Tree method;

    private final Map<Tree, Cell> cells = new HashMap<>();
    private final Map<Tree, Closure> closures = new HashMap<>();

    private final Set<Entry.Occurrence> forgotten = new HashSet<>();

    Activation(Inference inference, Tree method) {
        this.inference = inference;
        this.code = inference.code;
        this.method = method;
    }

    Value cellAt(TreePath path) {
        return Value.of(cells.computeIfAbsent(path.getLeaf(), tree -> new Cell(this)));
    }

    Closure closureAt(TreePath path) {
        return closures.computeIfAbsent(path.getLeaf(), tree -> new Closure(path, this));
    }

    /** Returns an error that is made here, or nothing if it is a fault. */
    Value made(TypeElement error, TreePath at) {
        return inference.errors.isFault(error)
                ? Value.NONE
                : Value.of(new Entry(error, inference.siteAt(at), method, null, false, null, null, false, false));
    }

    Value listed(TypeElement error, Call call) {
        Tree site = inference.siteAt(call.path());
        return Value.of(new Entry(error, site, method, call.method(), true, null, null, false, call.isRemote(code)));
    }

    /** Gives up on errors that were matched or removed in a container, where we cannot tell which ones are left. */
    void forget(Value errors) {
        forgotten.addAll(errors.occurrences());
    }

    Value withoutForgotten(Value value) {
        return forgotten.isEmpty() ? value : value.contents().without(forgotten);
    }
}
