package dev.errata.processor.fails;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Element;

/** What each local variable may be at one point of a body. Only those that can hold an error are kept. */
final class Variables {
    private final Map<Element, Value> values;
    private final boolean reachable;

    /** The errors that a test of a join or a container has excluded on every path to this point. */
    private final Set<Entry.Occurrence> ruledOut = new HashSet<>();

    private Variables(Map<Element, Value> values, boolean reachable) {
        this.values = values;
        this.reachable = reachable;
    }

    static Variables atStart() {
        return new Variables(new HashMap<>(), true);
    }

    static Variables unreachable() {
        return new Variables(new HashMap<>(), false);
    }

    boolean isReachable() {
        return reachable;
    }

    /** A variable that is not here belongs to a method around this body. */
    Value get(Element variable) {
        return reachable ? values.getOrDefault(variable, Value.UNKNOWN) : Value.NONE;
    }

    void set(Element variable, Value value) {
        values.put(variable, value);
    }

    void widen(Element variable, Value value) {
        values.merge(variable, value, Value::or);
    }

    Variables copy() {
        Variables copy = new Variables(new HashMap<>(values), reachable);
        copy.ruledOut.addAll(ruledOut);
        return copy;
    }

    /** Returns what a value can be at this point. */
    Value withoutRuledOut(Value value) {
        return value.without(ruledOut);
    }

    /** Takes in what a loop over the elements ruled out in a turn, since it did so for each of them. */
    void ruleOutAfter(Variables turn, Value elements) {
        elements.occurrences().stream().filter(turn.ruledOut::contains).forEach(ruledOut::add);
    }

    /** Returns the variables where two paths meet. */
    Variables or(Variables other) {
        if (!reachable || !other.reachable) {
            return (reachable ? this : other).copy();
        }
        Variables met = widenedBy(other);
        met.ruledOut.retainAll(other.ruledOut);
        return met;
    }

    /** Returns a copy in which each variable may also have the other's value. */
    Variables widenedBy(Variables other) {
        Variables wider = copy();
        other.values.forEach(wider::widen);
        return wider;
    }

    /** Returns the variables where two paths meet, without the errors that are on only one of them. */
    Variables commonWith(Variables other) {
        Variables met = or(other);
        if (reachable && other.reachable) {
            met.ruledOut.addAll(ruledOut);
            met.ruledOut.addAll(other.ruledOut);
            met.values.replaceAll((variable, value) -> {
                Set<Entry> first = get(variable).leads().keySet();
                Set<Entry> second = other.get(variable).leads().keySet();
                return !first.equals(second)
                        ? value.filter(second::contains).filter(first::contains).orUnknown()
                        : value;
            });
        }
        return met;
    }

    /** Returns a copy in which each variable that is surely the subject has been changed. */
    Variables narrowed(Value subject, UnaryOperator<Value> change) {
        Variables changed = copy();
        if (subject.aggregated()) {
            changed.ruledOut.addAll(
                    subject.without(change.apply(subject).occurrences()).occurrences());
        }
        if (subject.identity() != null) {
            changed.values.replaceAll((variable, value) -> Objects.equals(value.identity(), subject.identity())
                    ? change.apply(value).identifiedBy(value.identity())
                    : value);
        }
        return changed;
    }

    /** Returns a copy in which only the container itself still holds its errors. */
    Variables withoutContentsOf(Value container) {
        Variables changed = copy();
        Set<Entry.Occurrence> inside = container.contents().occurrences();
        changed.values.replaceAll((variable, value) -> value.equals(container) ? value : value.without(inside));
        return changed;
    }

    /** Takes in what a turn of a loop left in these variables, and returns whether that was anything new. */
    boolean absorb(Variables later) {
        boolean grew = false;
        for (var variable : values.entrySet()) {
            Value both = variable.getValue().or(later.get(variable.getKey()));
            if (later.reachable && !both.equals(variable.getValue())) {
                variable.setValue(both);
                grew = true;
            }
        }
        return grew;
    }
}
