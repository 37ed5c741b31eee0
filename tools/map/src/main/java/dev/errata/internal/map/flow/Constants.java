package dev.errata.internal.map.flow;

import dev.errata.internal.map.code.Call;
import dev.errata.internal.map.code.ClassInfo;
import dev.errata.internal.map.code.Classes;
import dev.errata.internal.map.code.KnownExceptions;
import dev.errata.internal.map.code.Origin;
import dev.errata.internal.map.code.Origin.CallResult;
import dev.errata.internal.map.code.Origin.FieldValue;
import dev.errata.internal.map.code.Origin.Literal;
import dev.errata.internal.map.code.Origin.Made;
import dev.errata.internal.map.code.Origin.Parameter;
import dev.errata.internal.map.flow.Scope.Bound;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Tells which constants a value can be, through helpers and constructors. It gives none unless it knows them all. */
public final class Constants {
    private final Classes classes;
    private final Dispatch dispatch;

    public Constants(Classes classes, Dispatch dispatch) {
        this.classes = classes;
        this.dispatch = dispatch;
    }

    /**
     * A call of one of an object's constructors.
     *
     * @param scope the method that makes it
     */
    record Construction(Call call, Scope scope) {
        List<Bound> arguments() {
            return call.arguments().stream().skip(1).map(scope::bind).toList();
        }
    }

    /** Returns the call of an object's constructor, and then those of its superclasses' that are in sight. */
    List<Construction> constructionsOf(Origin object, Scope scope) {
        List<Construction> chain = new ArrayList<>();
        scope.body().constructorOf(object).ifPresent(call -> {
            chain.add(new Construction(call, scope));
            ClassInfo type = KnownExceptions.has(call.owner()) || call.owner().startsWith("java/")
                    ? null
                    : classes.find(call.owner());
            Optional.ofNullable(type)
                    .map(known -> known.method(call.name() + call.descriptor()))
                    .flatMap(constructor -> scope.enter(new Target(constructor, null), call.arguments()))
                    .ifPresent(inner -> chain.addAll(constructionsOf(new Parameter(0, call.owner()), inner)));
        });
        return chain;
    }

    /** Returns the literals and the names of the enum constants that the value can be, as text. */
    Set<String> textsOf(Bound value) {
        return all(value, (origin, scope) -> {
            if (origin instanceof Literal literal) {
                return Set.of(literal.value().toString());
            }
            if (origin instanceof FieldValue field) {
                return field.isStatic() && field.owner().equals(field.type()) ? Set.of(field.name()) : Set.of();
            }
            return origin instanceof Parameter parameter
                    ? scope.argumentFor(parameter).map(this::textsOf).orElse(Set.of())
                    : Set.of();
        });
    }

    /** Returns the statuses that a number, a constant, a response or its builder can have. */
    public Set<Integer> statusesOf(Bound value) {
        return statusesOf(value, new HashSet<>());
    }

    private Set<Integer> statusesOf(Bound value, Set<Bound> open) {
        if (!open.add(value)) {
            return Set.of();
        }
        Set<Integer> statuses = all(value, (origin, scope) -> statusesOf(origin, scope, open));
        open.remove(value);
        return statuses;
    }

    private Set<Integer> statusesOf(Origin origin, Scope scope, Set<Bound> open) {
        if (origin instanceof Literal literal) {
            return literal.value() instanceof Integer status && status >= 100 && status <= 599
                    ? Set.of(status)
                    : Set.of();
        }
        if (origin instanceof FieldValue field) {
            return HttpTypes.isStatus(field.owner())
                    ? HttpTypes.statusNamed(field.name()).map(Set::of).orElse(Set.of())
                    : Set.of();
        }
        if (origin instanceof Parameter parameter) {
            return scope.argumentFor(parameter)
                    .map(argument -> statusesOf(argument, open))
                    .orElse(Set.of());
        }
        if (origin instanceof Made) {
            List<Construction> chain = constructionsOf(origin, scope);
            return chain.isEmpty()
                    ? Set.of()
                    : statusesGivenTo(
                            chain.get(chain.size() - 1).call(),
                            chain.get(chain.size() - 1).scope(),
                            open);
        }
        if (!(origin instanceof CallResult result)) {
            return Set.of();
        }
        Call call = scope.body().callAt(result.position());
        if (HttpTypes.holdsStatus(call.owner()) || call.owner().equals("reactor/core/publisher/Mono")) {
            return statusesGivenTo(call, scope, open);
        }
        return dispatch.enter(call, scope)
                .map(callee -> union(callee.returned(), one -> statusesOf(one, open)))
                .orElse(Set.of());
    }

    /** Returns the statuses that a call of a framework's states, by its name, an argument or else its receiver. */
    public Set<Integer> statusesGivenTo(Call call, Scope scope) {
        return statusesGivenTo(call, scope, new HashSet<>());
    }

    private Set<Integer> statusesGivenTo(Call call, Scope scope, Set<Bound> open) {
        Optional<Integer> named =
                call.isConstructor() ? KnownExceptions.statusOf(call.owner()) : HttpTypes.statusOfFactory(call);
        if (named.isPresent()) {
            return Set.of(named.get());
        }
        for (int i = call.firstParameter(); i < call.arguments().size(); i++) {
            if (HttpTypes.givesStatus(call, i)) {
                return statusesOf(scope.bind(call.arguments().get(i)), open);
            }
        }
        if (call.isConstructor()) {
            return call.owner().equals(KnownExceptions.JAKARTA) ? Set.of(500) : Set.of();
        }
        return call.isStatic()
                ? Set.of()
                : statusesOf(scope.bind(call.arguments().get(0)), open);
    }

    private static <T> Set<T> all(Bound value, BiFunction<Origin, Scope, Set<T>> constantsOf) {
        return union(value.value().origins(), origin -> constantsOf.apply(origin, value.scope()));
    }

    /** Returns every part's constants, or none if those of any part are not known. */
    public static <P, T> Set<T> union(Collection<P> parts, Function<P, Set<T>> constantsOf) {
        Set<T> all = new LinkedHashSet<>();
        for (P part : parts) {
            Set<T> some = constantsOf.apply(part);
            if (some.isEmpty()) {
                return Set.of();
            }
            all.addAll(some);
        }
        return all;
    }
}
