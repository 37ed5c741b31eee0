package dev.errata.internal.map.flow;

import static java.util.Objects.requireNonNull;

import dev.errata.internal.map.code.Call;
import dev.errata.internal.map.code.ClassInfo;
import dev.errata.internal.map.code.Classes;
import dev.errata.internal.map.code.MethodInfo;
import dev.errata.internal.map.code.Origin;
import dev.errata.internal.map.code.Origin.CallResult;
import dev.errata.internal.map.code.Origin.FieldValue;
import dev.errata.internal.map.code.Origin.Lambda;
import dev.errata.internal.map.code.Origin.Made;
import dev.errata.internal.map.code.Origin.Parameter;
import dev.errata.internal.map.code.Survey;
import dev.errata.internal.map.flow.Scope.Bound;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Says which methods a call runs: those that it names, and those of the objects that it hands over. */
public final class Dispatch {
    private final Classes classes;
    private final Implementations implementations;

    /** An object that may be in a value, with the method in which it is made. */
    private record Instance(Origin origin, Scope scope) {}

    public Dispatch(Classes classes, Survey survey, Set<String> archivesWithEndpoints) {
        this.classes = classes;
        this.implementations = new Implementations(classes, survey, archivesWithEndpoints);
    }

    /** Returns the method as it runs for an instance of exactly this class. */
    public Target targetOf(MethodInfo method, ClassInfo self) {
        return implementations.targetOf(method, self);
    }

    List<Target> targetsOf(Call call, Scope scope) {
        MethodInfo named = classes.resolve(call.owner(), call.name(), call.descriptor());
        if (call.isStatic()
                || call.opcode() == Opcodes.INVOKESPECIAL
                || (named != null && named.is(Opcodes.ACC_PRIVATE))) {
            boolean inherited = named != null
                    && call.isConstructor()
                    && !named.owner().name().equals(call.owner());
            return named == null || inherited
                    ? List.of()
                    : List.of(implementations.targetOf(named, selfOf(call, scope)));
        }
        Bound receiver = scope.bind(call.arguments().get(0));
        // Where only one method can run, there is no need to find out what the receiver is.
        boolean searched = !implementations.callbacksOf(call.owner()).isEmpty()
                || (named != null && implementations.isOverridden(named, call.owner()));
        Set<Target> targets = new LinkedHashSet<>();
        for (Instance instance : instancesIn(receiver, searched)) {
            targets.addAll(targetsOn(instance, call.owner(), call.name(), call.descriptor()));
        }
        return List.copyOf(targets);
    }

    /** Returns the one method with a body that the call runs, if there is just one. */
    Optional<Scope> enter(Call call, Scope scope) {
        List<Target> targets = targetsOf(call, scope);
        if (targets.size() != 1 || targets.get(0).method().is(Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE)) {
            return Optional.empty();
        }
        // A lambda's parameters start with what it captures, and so are not the call's arguments.
        return scope.enter(
                targets.get(0), targets.get(0).method().name().equals(call.name()) ? call.arguments() : List.of());
    }

    /** Returns the methods that may be called back on one of a call's arguments. */
    List<Target> handedOver(Call call, int argument, Scope scope) {
        String declared = call.typeOf(argument);
        List<MethodInfo> callbacks = implementations.callbacksOf(declared);
        Set<Target> targets = new LinkedHashSet<>();
        for (Instance instance : instancesIn(scope.bind(call.arguments().get(argument)), !callbacks.isEmpty())) {
            if (instance.origin() instanceof Lambda lambda) {
                targets.addAll(targetsOf(lambda, instance.scope()));
                continue;
            }
            String type = typeOf(instance);
            if (instance.origin() instanceof Made && classes.isGiven(type)) {
                for (MethodInfo method : callbacks.isEmpty() ? guessCallbacks(type, declared) : callbacks) {
                    targets.addAll(implementations.exactly(type, method.name(), method.descriptor()));
                }
            } else if (!type.equals(declared) && classes.isGiven(type)) {
                callbacks.forEach(
                        method -> targets.addAll(targetsOn(instance, declared, method.name(), method.descriptor())));
            }
        }
        return List.copyOf(targets);
    }

    List<Target> targetsOf(Lambda lambda, Scope scope) {
        return implementations.of(lambda.target(), scope.target().self());
    }

    /** Returns what the class's start-up code puts in a field. */
    List<Bound> storedIn(FieldValue field) {
        List<Bound> values = new ArrayList<>();
        if (classes.isGiven(field.owner())) {
            for (MethodInfo method : requireNonNull(classes.find(field.owner())).methods()) {
                if (Survey.runsAtStart(method)) {
                    Scope scope = new Scope(new Target(method, null));
                    method.body().storedIn(field).forEach(value -> values.add(scope.bind(value)));
                }
            }
        }
        return values;
    }

    /** For an object that goes into a collection, or to a library whose interface is out of sight. */
    private List<MethodInfo> guessCallbacks(String type, String declared) {
        if (declared.equals(Classes.OBJECT) || declared.startsWith("[")) {
            return classes.supertypesOf(type).stream()
                    .map(implementations::callbacksOf)
                    .filter(methods -> methods.size() == 1)
                    .flatMap(List::stream)
                    .toList();
        }
        return classes.find(declared) != null || classes.isThrowable(type)
                ? List.of()
                : classes.methodsOf(requireNonNull(classes.find(type))).stream()
                        .filter(method -> method.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED))
                        .toList();
    }

    private @Nullable ClassInfo selfOf(Call call, Scope scope) {
        Set<Origin> receiver =
                call.isStatic() ? Set.of() : call.arguments().get(0).origins();
        Origin only = receiver.size() == 1 ? receiver.iterator().next() : Origin.COMPUTED;
        if (only instanceof Made made) {
            return classes.find(made.type());
        }
        return scope.isThis(only) ? scope.target().self() : null;
    }

    private List<Target> targetsOn(Instance instance, String declared, String name, String descriptor) {
        ClassInfo self = instance.scope().target().self();
        if (instance.origin() instanceof Lambda lambda) {
            return lambda.method().equals(name)
                    ? targetsOf(lambda, instance.scope())
                    : implementations.exactly(lambda.type(), name, descriptor);
        }
        if (instance.origin() instanceof Made made) {
            return classes.isSubtype(made.type(), declared)
                    ? implementations.exactly(made.type(), name, descriptor)
                    : List.of();
        }
        if (self != null && instance.scope().isThis(instance.origin())) {
            return implementations.exactly(self.name(), name, descriptor);
        }
        String type = typeOf(instance);
        return implementations.anyOf(classes.isSubtype(type, declared) ? type : declared, name, descriptor);
    }

    private static String typeOf(Instance instance) {
        if (instance.origin() instanceof Made made) {
            return made.type();
        }
        if (instance.origin() instanceof Parameter parameter) {
            return parameter.type();
        }
        if (instance.origin() instanceof FieldValue field) {
            return field.type();
        }
        return instance.origin() instanceof CallResult result
                ? instance.scope().body().callAt(result.position()).returnType()
                : Classes.OBJECT;
    }

    /**
     * Returns what a value may be, as exactly as can be told.
     *
     * @param searched whether to look into factories, and for lambdas in fields and collections
     */
    private List<Instance> instancesIn(Bound value, boolean searched) {
        List<Instance> instances = new ArrayList<>();
        Set<Instance> visited = new HashSet<>();
        Deque<Bound> pending = new ArrayDeque<>(List.of(value));
        while (!pending.isEmpty()) {
            Bound next = pending.poll();
            Scope scope = next.scope();
            for (Origin origin : next.value().origins()) {
                Instance instance = new Instance(origin, scope);
                if (!visited.add(instance)) {
                    continue;
                }
                List<Bound> exactly = searched ? replacementsOf(origin, scope) : List.of();
                pending.addAll(exactly);
                if (exactly.isEmpty()) {
                    instances.add(instance);
                    if (searched || (origin instanceof Made made && made.type().equals("["))) {
                        addContents(instance, instances, new HashSet<>());
                    }
                }
            }
        }
        return instances;
    }

    /** A factory's result is what the factory returns, and a parameter is its argument. */
    private List<Bound> replacementsOf(Origin origin, Scope scope) {
        if (origin instanceof Parameter parameter && !scope.isThis(origin)) {
            return scope.argumentFor(parameter).stream().toList();
        }
        if (origin instanceof CallResult result && scope.depth() < 2) {
            Call call = scope.body().callAt(result.position());
            // The receiver is not searched in turn, which would be quadratic in a long chain of calls.
            List<Target> targets = call.isStatic()
                    ? targetsOf(call, scope)
                    : implementations.anyOf(call.owner(), call.name(), call.descriptor());
            if (targets.size() == 1 && targets.get(0).method().name().equals(call.name())) {
                return scope.enter(targets.get(0), call.arguments())
                        .map(Scope::returned)
                        .orElse(List.of());
            }
        }
        return List.of();
    }

    /** Adds the lambdas and new objects that a field, an array or a collection of the JDK's may hold. */
    private void addContents(Instance holder, List<Instance> instances, Set<Instance> visited) {
        Scope scope = holder.scope();
        List<Bound> contents = new ArrayList<>();
        if (holder.origin() instanceof FieldValue field && !classes.isGiven(field.type())) {
            contents.addAll(storedIn(field));
        } else if (holder.origin() instanceof Made made && !classes.isGiven(made.type())) {
            scope.body().storedIn(made).forEach(value -> contents.add(scope.bind(value)));
        } else if (holder.origin() instanceof CallResult result) {
            Call call = scope.body().callAt(result.position());
            if (call.owner().startsWith("java/util/") && !call.owner().startsWith("java/util/stream/")) {
                call.arguments().forEach(value -> contents.add(scope.bind(value)));
            }
        }
        for (Bound content : contents) {
            for (Origin origin : content.value().origins()) {
                Instance instance = new Instance(origin, content.scope());
                if (visited.add(instance)) {
                    if (origin instanceof Lambda || (origin instanceof Made made && classes.isGiven(made.type()))) {
                        instances.add(instance);
                    } else {
                        addContents(instance, instances, visited);
                    }
                }
            }
        }
    }
}
