package dev.errata.internal.map.code;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What one method does with its values.
 *
 * @param calls by position
 * @param stored what is put in each field, array and collection of the JDK's
 */
public record Body(Map<Integer, Call> calls, List<Exit> thrown, List<Exit> returned, Map<Origin, List<Value>> stored) {
    static final Body EMPTY = new Body(Map.of(), List.of(), List.of(), Map.of());

    /** A value that leaves the method. */
    public record Exit(Site site, Value value) {}

    public Call callAt(int position) {
        return requireNonNull(calls.get(position));
    }

    public List<Value> storedIn(Origin holder) {
        return stored.getOrDefault(holder, List.of());
    }

    /** Returns the call of the constructor on a new object, or on {@code this} in a constructor. */
    public Optional<Call> constructorOf(Origin object) {
        return calls.values().stream()
                .filter(call -> call.isConstructor()
                        && call.arguments().get(0).origins().contains(object))
                .findFirst();
    }
}
