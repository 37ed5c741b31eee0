package dev.errata.internal.map.code;

import java.util.LinkedHashSet;
import java.util.Set;

/** A value in a method's body, as everywhere that it may come from. Null comes from nowhere. */
public record Value(int getSize, Set<Origin> origins) implements org.objectweb.asm.tree.analysis.Value {
    static Value of(int size, Origin origin) {
        return new Value(size, Set.of(origin));
    }

    @SuppressWarnings("ReferenceEquality") // Most variables pass most instructions unchanged.
    Value or(Value other) {
        if (this == other || (getSize == other.getSize && origins.containsAll(other.origins))) {
            return this;
        }
        Set<Origin> both = new LinkedHashSet<>(origins);
        both.addAll(other.origins);
        return new Value(Math.min(getSize, other.getSize), both);
    }
}
