package dev.errata.processor.fails;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.errata.processor.source.Semantics;
import javax.lang.model.element.Element;

/** The state of a method's or a lambda's body while it is run, and the parts that run it. */
final class Body {
    final Activation activation;
    final Inference inference;
    final Semantics code;
    final AdoptedExceptions adopted;
    final Statements statements = new Statements(this);
    final Expressions expressions = new Expressions(this);
    final Branching conditions = new Branching(this);
    final TestRecogniser tests = new TestRecogniser(this);

    Variables variables;
    Exits exits = new Exits();

    Body(Activation activation, Variables variables) {
        this.activation = activation;
        this.inference = activation.inference;
        this.code = activation.code;
        this.adopted = new AdoptedExceptions(activation);
        this.variables = variables;
    }

    /** Gives a value to the variable that a tree declares or names. */
    void bind(TreePath variable, Value value) {
        Element element = code.trees.getElement(variable);
        if (element != null && inference.types.canHoldErrors(element.asType())) {
            variables.set(element, value);
            exits.assigned.widen(element, value.identifiedBy(null));
        }
    }

    /** Notes that the errors may be thrown here. */
    void raise(Value thrown) {
        if (variables.isReachable()) {
            exits.thrown = exits.thrown.or(variables.withoutRuledOut(thrown));
        }
    }

    /** Lets what a call threw pass, and returns what it returned. */
    Value take(Outcome outcome) {
        raise(outcome.thrown());
        return outcome.returned();
    }

    /** Calls a function whose exceptions pass. */
    Value apply(Value function, Value... arguments) {
        return take(Closure.apply(function, arguments));
    }

    void jump(Tree target, boolean repeats, Value yielded) {
        exits.jumps.add(new Exits.Jump(target, repeats, variables, yielded));
        variables = Variables.unreachable();
    }
}
