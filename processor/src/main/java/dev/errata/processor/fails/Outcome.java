package dev.errata.processor.fails;

import java.util.function.UnaryOperator;

/** How a method or a function may end. */
record Outcome(Value returned, Value thrown) {
    static final Outcome NONE = new Outcome(Value.NONE, Value.NONE);
    static final Outcome UNKNOWN = new Outcome(Value.UNKNOWN, Value.UNKNOWN);

    Outcome or(Outcome other) {
        return new Outcome(returned.or(other.returned), thrown.or(other.thrown));
    }

    Outcome map(UnaryOperator<Value> change) {
        return new Outcome(change.apply(returned), change.apply(thrown));
    }
}
