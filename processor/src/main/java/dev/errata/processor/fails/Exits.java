package dev.errata.processor.fails;

import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The ways in which a body, or the block of a {@code try}, was left early. */
final class Exits {
    /**
     * A {@code break}, {@code continue} or {@code yield}.
     *
     * @param target the loop, switch or labelled statement
     * @param repeats whether it is a {@code continue}
     */
    record Jump(Tree target, boolean repeats, Variables variables, Value yielded) {}

    final List<Jump> jumps = new ArrayList<>();
    Value returned = Value.NONE;
    Value thrown = Value.NONE;

    /** Every value that was assigned, since an exception can leave at any point. */
    Variables assigned = Variables.atStart();

    void addReturned(Value value) {
        returned = returned.or(value);
    }

    void addAll(Exits inner) {
        jumps.addAll(inner.jumps);
        addReturned(inner.returned);
        thrown = thrown.or(inner.thrown);
        assigned = assigned.or(inner.assigned);
    }

    /** Removes the jumps to one place, and returns them as one. */
    Jump take(Tree target, boolean repeats) {
        Variables variables = Variables.unreachable();
        Value yielded = Value.NONE;
        for (Iterator<Jump> all = jumps.iterator(); all.hasNext(); ) {
            Jump jump = all.next();
            if (jump.target().equals(target) && jump.repeats() == repeats) {
                variables = variables.or(jump.variables());
                yielded = yielded.or(jump.yielded());
                all.remove();
            }
        }
        return new Jump(target, repeats, variables, yielded);
    }

    Outcome outcome() {
        return new Outcome(returned, thrown);
    }
}
