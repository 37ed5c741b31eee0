package dev.errata.internal.map.flow;

import dev.errata.internal.map.code.Body;
import dev.errata.internal.map.code.Origin;
import dev.errata.internal.map.code.Origin.Parameter;
import dev.errata.internal.map.code.Value;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Opcodes;

/**
 * A method whose values are being read.
 *
 * @param arguments those of the one call for which it is read, or none if it is read for every call
 */
public record Scope(Target target, List<Bound> arguments, int depth) {
    /** How many calls deep a value is followed for one caller: through a factory, a helper or a constructor. */
    private static final int DEPTH_LIMIT = 6;

    /** A value, with the method that it belongs to. */
    public record Bound(Value value, Scope scope) {}

    public Scope(Target target) {
        this(target, List.of(), 0);
    }

    public Body body() {
        return target.method().body();
    }

    public Bound bind(Value value) {
        return new Bound(value, this);
    }

    public List<Bound> returned() {
        return body().returned().stream().map(exit -> bind(exit.value())).toList();
    }

    /** Returns the scope of a method that this one calls, or none if that is too deep or is being read already. */
    Optional<Scope> enter(Target callee, List<Value> given) {
        return depth == DEPTH_LIMIT || callee.method().equals(target.method())
                ? Optional.empty()
                : Optional.of(new Scope(callee, given.stream().map(this::bind).toList(), depth + 1));
    }

    Optional<Bound> argumentFor(Parameter parameter) {
        return parameter.index() < arguments.size() ? Optional.of(arguments.get(parameter.index())) : Optional.empty();
    }

    boolean isThis(Origin origin) {
        return origin instanceof Parameter parameter
                && parameter.index() == 0
                && !target.method().is(Opcodes.ACC_STATIC);
    }
}
