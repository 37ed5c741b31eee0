package dev.errata.internal.map.flow;

import static java.util.Objects.requireNonNull;

import dev.errata.internal.map.code.ClassInfo;
import dev.errata.internal.map.code.Classes;
import dev.errata.internal.map.code.MethodInfo;
import dev.errata.internal.map.code.Survey;
import dev.errata.internal.map.code.Survey.LambdaUse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;

/**
 * Says which methods may run when all that is known of the receiver is its type.
 *
 * <p>Following every implementation would give each endpoint the failures of all, since one executor runs every
 * command. So an object that is made for one call counts where it is made, and not here. And of a type with many
 * implementations, only the beans count. In a jar with no endpoints that starts at three: such a jar is often an engine,
 * whose listeners and interceptors lead from any call to all the rest.
 */
final class Implementations {
    private static final int FEW_BESIDE_ENDPOINTS = 32;
    private static final int FEW_ELSEWHERE = 2;

    /** A type with no more abstract methods than this can be a command or a callback. */
    private static final int CALLBACK_METHODS = 3;

    private record Signature(String type, String name, String descriptor) {}

    private final Classes classes;
    private final Survey survey;
    private final Set<String> archivesWithEndpoints;
    private final Map<Signature, List<Target>> targets = new HashMap<>();
    private final Map<Signature, Boolean> overridden = new HashMap<>();
    private final Map<String, List<MethodInfo>> callbacks = new HashMap<>();

    Implementations(Classes classes, Survey survey, Set<String> archivesWithEndpoints) {
        this.archivesWithEndpoints = archivesWithEndpoints;
        this.classes = classes;
        this.survey = survey;
    }

    /** Returns the method that runs for an instance of exactly this class. */
    List<Target> exactly(String type, String name, String descriptor) {
        MethodInfo method = classes.resolve(type, name, descriptor);
        return method == null ? List.of() : List.of(targetOf(method, classes.find(type)));
    }

    /** The class is kept only where it matters, since each pair of a method and a class is followed by itself. */
    Target targetOf(MethodInfo method, @Nullable ClassInfo self) {
        boolean matters = self != null
                && self.isConcrete()
                && !method.is(Opcodes.ACC_STATIC)
                && classes.hasSubclasses(method.owner())
                && classes.isSubtype(self.name(), method.owner().name());
        return new Target(method, matters ? self : null);
    }

    /** Returns the methods that may run for an instance of the type or any subtype. */
    List<Target> anyOf(String type, String name, String descriptor) {
        Signature signature = new Signature(type, name, descriptor);
        List<Target> known = targets.get(signature);
        if (known == null) {
            targets.put(signature, List.of()); // A method reference may lead back to the method that it implements.
            known = find(type, name, descriptor);
            targets.put(signature, known);
        }
        return known;
    }

    /** Whether instances of the type differ in which method they run for this one. */
    boolean isOverridden(MethodInfo method, String type) {
        return overridden.computeIfAbsent(
                new Signature(type, method.name(), method.descriptor()),
                key -> targetsIn(classes.implementationsOf(type), key.name(), key.descriptor())
                                .size()
                        > 1);
    }

    /** Returns the methods that a lambda or a method reference runs. */
    List<Target> of(Handle target, @Nullable ClassInfo self) {
        MethodInfo method = classes.resolve(target.getOwner(), target.getName(), target.getDesc());
        boolean overridable =
                (target.getTag() == Opcodes.H_INVOKEVIRTUAL || target.getTag() == Opcodes.H_INVOKEINTERFACE)
                        && (method == null || !method.is(Opcodes.ACC_PRIVATE));
        if (overridable) {
            return anyOf(target.getOwner(), target.getName(), target.getDesc());
        }
        return method == null ? List.of() : List.of(targetOf(method, self));
    }

    /** Returns the abstract methods of a type that can be a command or a callback, and none for any other. */
    List<MethodInfo> callbacksOf(String type) {
        return callbacks.computeIfAbsent(type, key -> {
            ClassInfo declaration = classes.find(type);
            if (declaration == null || declaration.isConcrete()) {
                return List.of();
            }
            Map<String, MethodInfo> nearest = new LinkedHashMap<>();
            classes.supertypesOf(type).stream()
                    .flatMap(name -> Stream.ofNullable(classes.find(name)))
                    .flatMap(owner -> owner.methods().stream())
                    .forEach(method -> nearest.putIfAbsent(method.name() + method.descriptor(), method));
            List<MethodInfo> open = nearest.values().stream()
                    .filter(method -> method.is(Opcodes.ACC_ABSTRACT))
                    .toList();
            return open.size() <= CALLBACK_METHODS ? open : List.of();
        });
    }

    private List<Target> find(String type, String name, String descriptor) {
        if (type.startsWith("java/") && !type.startsWith("java/util/function/")) {
            return List.of();
        }
        List<ClassInfo> candidates = classes.implementationsOf(type);
        List<LambdaUse> lambdas = survey.lambdasOf(type).stream()
                .filter(use -> use.method().equals(name))
                .toList();
        if (!classes.isGiven(type)) {
            // A library makes its own instances of its types, so only those that a container injects count.
            return targetsIn(candidates.stream().filter(survey::isBean).toList(), name, descriptor);
        }
        List<Target> all = targetsIn(candidates, name, descriptor);
        if (all.size() + lambdas.size() > 1 && !callbacksOf(type).isEmpty() && !isClosed(type)) {
            candidates = candidates.stream()
                    .filter(candidate -> !survey.isMadePerCall(candidate))
                    .toList();
            lambdas = lambdas.stream().filter(LambdaUse::lasting).toList();
            all = targetsIn(candidates, name, descriptor);
        }
        boolean besideEndpoints =
                candidates.stream().allMatch(candidate -> archivesWithEndpoints.contains(candidate.archive()));
        if (all.size() + lambdas.size() > (besideEndpoints ? FEW_BESIDE_ENDPOINTS : FEW_ELSEWHERE) && !isClosed(type)) {
            all = targetsIn(candidates.stream().filter(survey::isBean).toList(), name, descriptor);
            lambdas = List.of();
        }
        List<Target> found = new ArrayList<>(all);
        lambdas.forEach(use -> found.addAll(of(use.target(), null)));
        // With no implementation in sight, as for a repository, the declaration still says how it fails.
        return found.isEmpty() ? exactly(type, name, descriptor) : found;
    }

    private boolean isClosed(String type) {
        ClassInfo declaration = requireNonNull(classes.find(type));
        return declaration.is(Opcodes.ACC_ENUM) || declaration.node().permittedSubclasses != null;
    }

    /** A method that several classes inherit is followed once, for all of them. */
    private List<Target> targetsIn(List<ClassInfo> candidates, String name, String descriptor) {
        Map<MethodInfo, Target> byMethod = new LinkedHashMap<>();
        for (ClassInfo candidate : candidates) {
            for (Target target : exactly(candidate.name(), name, descriptor)) {
                byMethod.merge(target.method(), target, (first, second) -> new Target(first.method(), null));
            }
        }
        return List.copyOf(byMethod.values());
    }
}
