package dev.errata.internal.map.flow;

import static java.util.Objects.requireNonNull;

import dev.errata.Problem;
import dev.errata.internal.map.code.ClassInfo;
import dev.errata.internal.map.code.Classes;
import dev.errata.internal.map.code.KnownExceptions;
import dev.errata.internal.map.flow.Constants.Construction;
import dev.errata.internal.map.flow.Scope.Bound;
import dev.errata.internal.openapi.CataloguedError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;

/** What the catalogues say: which classes are declared errors, and which exceptions they adopt. */
public final class Declarations {
    private final Classes classes;
    private final Constants constants;
    private final List<CataloguedError> errors;
    private final Map<Problem.Identity, CataloguedError> byId = new HashMap<>();
    private final Map<String, CataloguedError> byRecord = new HashMap<>();
    private final Map<String, CataloguedError> byException = new HashMap<>();
    private final Map<String, List<CataloguedError>> byAdopted = new HashMap<>();

    public Declarations(List<CataloguedError> errors, Classes classes, Constants constants) {
        this.classes = classes;
        this.constants = constants;
        this.errors = errors;
        for (CataloguedError error : errors) {
            byId.putIfAbsent(error.id(), error);
            byRecord.putIfAbsent(internal(error.domainClass() + "$" + error.name() + "Error"), error);
            byException.putIfAbsent(internal(error.exceptionClass()), error);
            error.adopts()
                    .forEach(name -> byAdopted
                            .computeIfAbsent(internal(name), key -> new ArrayList<>())
                            .add(error));
        }
    }

    /** Whether a value of this type is a failure by its type alone. */
    boolean isFailure(String type) {
        return byRecord.containsKey(type) || classes.isThrowable(type);
    }

    /** Returns what an instance of the class can be, where nothing is known of how it was made. */
    public List<Raised> raisedBy(String type) {
        return raisedBy(type, List.of());
    }

    /** Returns what an exception or an error's record can be, given the calls of its constructors. */
    List<Raised> raisedBy(String type, List<Construction> made) {
        CataloguedError declared = byRecord.get(type);
        if (declared != null) {
            return List.of(new Raised(internal(declared.exceptionClass()), declared, null));
        }
        List<Raised> raised = new ArrayList<>();
        for (String superclass : classes.superclassesOf(type)) {
            CataloguedError always = byException.get(superclass);
            List<CataloguedError> conditional = new ArrayList<>();
            for (CataloguedError error : byAdopted.getOrDefault(superclass, List.of())) {
                if (error.when() != null) {
                    conditional.add(error);
                } else if (always == null) {
                    always = error;
                }
            }
            Set<String> values = conditional.isEmpty() ? Set.of() : valuesFor(conditional, made);
            conditional.stream()
                    .filter(error -> values.isEmpty() || values.contains(valueOf(error)))
                    .forEach(error -> raised.add(new Raised(type, error, null)));
            if (!values.isEmpty()
                    && conditional.stream().map(Declarations::valueOf).toList().containsAll(values)) {
                return raised;
            }
            if (always != null) {
                raised.add(new Raised(type, always, null));
                return raised;
            }
        }
        Set<Integer> statuses = statusesOf(type, made);
        statuses.forEach(status -> raised.add(new Raised(type, null, status)));
        if (statuses.isEmpty()) {
            raised.add(new Raised(type, null, null));
        }
        return raised;
    }

    /** Returns the errors of the interfaces that a {@code @Fails} names, and their descendants. */
    List<CataloguedError> coveredBy(Collection<String> interfaces) {
        Set<String> names =
                interfaces.stream().map(name -> name.replaceAll("[/$]", ".")).collect(Collectors.toSet());
        List<CataloguedError> listed = errors.stream()
                .filter(error -> error.interfaceName() != null
                        && names.contains(error.interfaceName().replace('$', '.')))
                .toList();
        return errors.stream()
                .filter(error -> listed.stream().anyMatch(one -> countsAs(error, one)))
                .toList();
    }

    /** Returns the failures by which a listed error leaves a method. */
    List<Raised> formsOf(CataloguedError error) {
        List<String> exceptions = error.adopts().isEmpty() ? List.of(error.exceptionClass()) : error.adopts();
        return exceptions.stream()
                .map(name -> new Raised(internal(name), error, null))
                .toList();
    }

    /** Returns the error for which a generated helper, such as {@code isNotFound}, looks. */
    Optional<CataloguedError> soughtBy(Handle helper) {
        return Optional.ofNullable(
                byRecord.get(helper.getOwner() + "$" + helper.getName().replaceFirst("^is", "") + "Error"));
    }

    boolean countsAs(CataloguedError error, CataloguedError other) {
        Set<Problem.Identity> visited = new HashSet<>(Set.of(error.id()));
        Deque<CataloguedError> pending = new ArrayDeque<>(List.of(error));
        while (!pending.isEmpty()) {
            pending.poll().parents().stream()
                    .filter(visited::add)
                    .map(byId::get)
                    .filter(Objects::nonNull)
                    .forEach(pending::add);
        }
        return visited.contains(other.id());
    }

    /** The property is taken to be the argument that is one of the conditions' values, or else a constant of an enum. */
    private Set<String> valuesFor(List<CataloguedError> conditional, List<Construction> made) {
        Set<String> ofEnum = Set.of();
        for (Construction construction : made) {
            List<Bound> arguments = construction.arguments();
            for (int i = 0; i < arguments.size(); i++) {
                Set<String> values = constants.textsOf(arguments.get(i));
                if (conditional.stream().map(Declarations::valueOf).anyMatch(values::contains)) {
                    return values;
                }
                ClassInfo type = classes.find(construction.call().typeOf(i + 1));
                if (type != null
                        && type.is(Opcodes.ACC_ENUM)
                        && type.node().fields.stream()
                                .anyMatch(field -> field.name.equals(valueOf(conditional.get(0))))) {
                    ofEnum = values;
                }
            }
        }
        return ofEnum;
    }

    private Set<Integer> statusesOf(String type, List<Construction> made) {
        if (!classes.isSubtype(type, KnownExceptions.SPRING) && !classes.isSubtype(type, KnownExceptions.JAKARTA)) {
            return Set.of();
        }
        if (made.isEmpty()) {
            return classes.superclassesOf(type).stream()
                    .flatMap(name -> KnownExceptions.statusOf(name).stream())
                    .collect(Collectors.toSet());
        }
        Construction last = made.get(made.size() - 1);
        return constants.statusesGivenTo(last.call(), last.scope());
    }

    private static String valueOf(CataloguedError conditional) {
        String when = requireNonNull(conditional.when());
        return when.substring(when.indexOf('=') + 1).strip();
    }

    private static String internal(String binaryName) {
        return binaryName.replace('.', '/');
    }
}
