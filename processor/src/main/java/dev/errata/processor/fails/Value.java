package dev.errata.processor.fails;

import com.sun.source.tree.Tree;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * What an expression may be. A {@code Result}, an exception, a stream or a future stands for the errors inside it.
 *
 * @param leads each error that may be the lead, with the others that are known to be in its chain
 * @param mayLackLead whether it may be an error with no lead, under which a cause would become the lead
 * @param unknown whether it may hold errors that were not followed
 * @param referents the functions and the mutable containers that it may be
 * @param identity shared by the values that are surely the same error, so that a test of one tells of them all
 * @param aggregated whether it is a join, or is shared with a container. A test of it then tells of its leads wherever
 *     they are
 */
record Value(
        Map<Entry, Set<TypeElement>> leads,
        boolean mayLackLead,
        boolean unknown,
        Set<Referent> referents,
        @Nullable Tree identity,
        boolean aggregated) {
    static final Value NONE = new Value(Map.of(), false, false, Set.of(), null, false);
    static final Value NO_LEAD = new Value(Map.of(), true, false, Set.of(), null, false);
    static final Value UNKNOWN = new Value(Map.of(), false, true, Set.of(), null, false);

    /** An object of the analysed code that has state of its own. Each is equal only to itself. */
    sealed interface Referent permits Cell, Closure {}

    Value {
        aggregated &= !leads.isEmpty();
    }

    static Value of(Entry entry) {
        return new Value(Map.of(entry, Set.of()), false, false, Set.of(), null, false);
    }

    static Value of(Referent referent) {
        return new Value(Map.of(), false, false, Set.of(referent), null, false);
    }

    static Value anyOf(Collection<Value> values) {
        Value any = NONE;
        for (Value value : values) {
            any = any.or(value);
        }
        return any;
    }

    /** Returns a value that may be either. */
    Value or(Value other) {
        if (equals(other)) {
            return this;
        }
        Map<Entry, Set<TypeElement>> all = leads;
        if (!other.leads.isEmpty()) {
            all = new LinkedHashMap<>(leads);
            for (var lead : other.leads.entrySet()) {
                all.merge(lead.getKey(), lead.getValue(), Value::union);
            }
        }
        return new Value(
                all,
                mayLackLead || other.mayLackLead,
                unknown || other.unknown,
                union(referents, other.referents),
                Objects.equals(identity, other.identity) ? identity : null,
                (aggregated || leads.isEmpty()) && (other.aggregated || other.leads.isEmpty()));
    }

    /** Returns the value with each lead changed, or removed where the function gives null. */
    Value map(Function<Entry, @Nullable Entry> change) {
        if (leads.isEmpty()) {
            return this;
        }
        Map<Entry, Set<TypeElement>> changed = new LinkedHashMap<>();
        leads.forEach((lead, chain) -> {
            Entry next = change.apply(lead);
            if (next != null) {
                changed.merge(next, chain, Value::union);
            }
        });
        return new Value(changed, mayLackLead, unknown, referents, identity, aggregated);
    }

    Value filter(Predicate<Entry> kept) {
        return map(lead -> kept.test(lead) ? lead : null);
    }

    Set<Entry.Occurrence> occurrences() {
        return leads.keySet().stream().map(Entry::occurrence).collect(Collectors.toSet());
    }

    /** Returns the value without errors that may have been dealt with. We are not sure enough to call it complete. */
    Value without(Set<Entry.Occurrence> doubted) {
        Value rest = doubted.isEmpty() ? this : filter(lead -> !doubted.contains(lead.occurrence()));
        return rest.leads.size() == leads.size() ? this : rest.orUnknown();
    }

    /** Returns the value with the other's errors in the chain of each lead, as causes or as members of one join. */
    Value chainedWith(Value other) {
        Set<TypeElement> errors = new HashSet<>();
        other.leads.forEach((lead, chain) -> {
            errors.add(lead.error());
            errors.addAll(chain);
        });
        Map<Entry, Set<TypeElement>> longer = new LinkedHashMap<>(leads);
        longer.replaceAll((lead, chain) -> union(chain, errors));
        return new Value(longer, mayLackLead, unknown, referents, null, aggregated);
    }

    /** Returns the value as the one join of all that it may be or hold. */
    Value joined() {
        Value members = contents();
        return members.chainedWith(members).withAggregated(true);
    }

    /** Returns what a container holds now. That is no longer the same object as the container. */
    Value contents() {
        Value all = new Value(leads, mayLackLead, unknown, Set.of(), null, aggregated);
        for (Referent referent : referents) {
            all = all.or(referent instanceof Cell cell ? cell.contents().withAggregated(true) : of(referent));
        }
        return all;
    }

    /** Returns the value without its functions and containers, for use outside the method that made them. */
    Value detached() {
        Value all = contents();
        return new Value(
                all.leads, all.mayLackLead, all.unknown || !all.referents.isEmpty(), Set.of(), null, aggregated);
    }

    Value held() {
        return filter(lead -> !lead.deferred());
    }

    /** Returns what a future will throw, as errors that are thrown now. */
    Value pending() {
        return map(lead -> lead.deferred() ? lead.withDeferred(false) : null).identifiedBy(null);
    }

    /** Returns a future that will throw these errors. */
    Value deferred() {
        return map(lead -> lead.withDeferred(true)).identifiedBy(null);
    }

    /** Returns the errors inside an exception of this class, or for null inside their own carriers. */
    Value inside(@Nullable TypeElement exception) {
        return map(lead -> lead.inside(exception));
    }

    Value withMayLackLead(boolean mayLack) {
        return new Value(leads, mayLack, unknown, referents, identity, aggregated);
    }

    Value withAggregated(boolean isAggregated) {
        return new Value(leads, mayLackLead, unknown, referents, identity, isAggregated);
    }

    Value identifiedBy(@Nullable Tree tree) {
        return new Value(leads, mayLackLead, unknown, referents, tree, aggregated);
    }

    /** Returns the value marked as one that may also hold errors that were not followed. */
    Value orUnknown() {
        return new Value(leads, mayLackLead, true, referents, identity, aggregated);
    }

    private static <T> Set<T> union(Set<T> first, Set<T> second) {
        if (first.containsAll(second)) {
            return first;
        }
        Set<T> all = new LinkedHashSet<>(first);
        all.addAll(second);
        return all;
    }
}
