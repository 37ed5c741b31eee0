package dev.errata.internal.map.flow;

import static java.util.Objects.requireNonNull;

import dev.errata.internal.map.code.Call;
import dev.errata.internal.map.code.ClassInfo;
import dev.errata.internal.map.code.Classes;
import dev.errata.internal.map.code.KnownExceptions;
import dev.errata.internal.map.code.MethodInfo;
import dev.errata.internal.map.code.Origin;
import dev.errata.internal.map.code.Origin.CallResult;
import dev.errata.internal.map.code.Origin.Caught;
import dev.errata.internal.map.code.Origin.FieldValue;
import dev.errata.internal.map.code.Origin.Lambda;
import dev.errata.internal.map.code.Origin.Made;
import dev.errata.internal.map.code.Origin.Parameter;
import dev.errata.internal.map.code.Value;
import dev.errata.internal.map.flow.Constants.Construction;
import dev.errata.internal.map.flow.Scope.Bound;
import dev.errata.internal.map.flow.Source.From;
import dev.errata.internal.map.flow.Source.Given;
import dev.errata.internal.map.flow.Source.Here;
import dev.errata.internal.map.flow.Source.Rethrown;
import dev.errata.internal.openapi.CataloguedError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;

/**
 * Finds the failures that a value may be or hold. What a library returns is taken to hold whatever was given to it, as a
 * wrap, a join, a future or a {@code Mono} does, and a lambda to hold what it returns.
 */
final class Tracer {
    static final String RESULT = "dev/errata/Result";

    static final Raised UNDECLARED = new Raised(KnownExceptions.CARRIER, null, null);
    private static final Set<String> VAGUE =
            Set.of(Classes.THROWABLE, "java/lang/Exception", "java/lang/RuntimeException");
    private static final Pattern HOLDS_NOTHING =
            Pattern.compile("[ZBCSIJFDV]|java/lang/(String.*|Boolean|Integer|Long|Class)|java/(time|math)/.*");

    private final Classes classes;
    private final Dispatch dispatch;
    private final Constants constants;
    private final Declarations declarations;

    Tracer(Classes classes, Dispatch dispatch, Constants constants, Declarations declarations) {
        this.classes = classes;
        this.dispatch = dispatch;
        this.constants = constants;
        this.declarations = declarations;
    }

    List<Source> sourcesOf(Bound value) {
        return new Trace().of(value);
    }

    /** Whether a value of the type could be or hold a failure. One of the application's own classes does not. */
    boolean canHoldFailure(String type) {
        return !HOLDS_NOTHING.matcher(type).matches()
                && (!classes.isGiven(type)
                        || declarations.isFailure(type)
                        || classes.isSubtype(type, "dev/errata/Err"));
    }

    /** One search, which meets each origin once. */
    private final class Trace {
        private record Met(Origin origin, Scope scope) {}

        private final Map<Met, List<Source>> met = new HashMap<>();

        List<Source> of(Bound value) {
            Set<Source> sources = new LinkedHashSet<>();
            for (Origin origin : value.value().origins()) {
                Met key = new Met(origin, value.scope());
                if (met.putIfAbsent(key, List.of()) == null) {
                    met.put(key, of(origin, value.scope()));
                }
                sources.addAll(requireNonNull(met.get(key)));
            }
            return List.copyOf(sources);
        }

        private List<Source> ofAll(List<Bound> values) {
            List<Source> sources = new ArrayList<>();
            values.forEach(value -> sources.addAll(of(value)));
            return sources;
        }

        private List<Source> ofAll(List<Value> values, Scope scope) {
            return ofAll(values.stream().map(scope::bind).toList());
        }

        private List<Source> of(Origin origin, Scope scope) {
            if (origin instanceof Made made) {
                return ofMade(made, scope);
            }
            if (origin instanceof CallResult result) {
                return ofCall(scope.body().callAt(result.position()), scope);
            }
            if (origin instanceof Lambda lambda) {
                boolean constructs = lambda.target().getTag() == Opcodes.H_NEWINVOKESPECIAL;
                return constructs
                        ? ofConstructor(lambda.target())
                        : from(dispatch.targetsOf(lambda, scope), Outlet::returnedBy);
            }
            if (origin instanceof FieldValue field) {
                return canHoldFailure(field.type())
                        ? orByType(foreign(ofAll(dispatch.storedIn(field))), field.type())
                        : List.of();
            }
            if (origin instanceof Parameter parameter) {
                return scope.argumentFor(parameter)
                        .map(this::of)
                        .orElse(scope.depth() == 0 ? List.of(new Given(parameter.index())) : List.of());
            }
            return origin instanceof Caught caught && scope.depth() == 0
                    ? List.of(new Rethrown(caught.block()))
                    : List.of();
        }

        private List<Source> ofMade(Made made, Scope scope) {
            if (!canHoldFailure(made.type())) {
                return List.of();
            }
            List<Construction> chain = constants.constructionsOf(made, scope);
            List<Source> inside = chain.isEmpty() || classes.isGiven(made.type())
                    ? new ArrayList<>()
                    : ofAll(chain.get(0).arguments());
            if (!declarations.isFailure(made.type())) {
                inside.addAll(ofAll(scope.body().storedIn(made), scope));
                return inside;
            }
            // Spring and Errata both look under a wrapper of the JDK's, so what it wraps still decides the answer.
            List<Source> sources = made.type().startsWith("java/") ? inside : new ArrayList<>();
            sources.addAll(here(declarations.raisedBy(made.type(), chain)));
            return sources;
        }

        private List<Source> ofConstructor(Handle reference) {
            ClassInfo type = classes.isGiven(reference.getOwner()) ? classes.find(reference.getOwner()) : null;
            MethodInfo constructor = type == null ? null : type.method(reference.getName() + reference.getDesc());
            if (!declarations.isFailure(reference.getOwner())) {
                return List.of();
            }
            return here(declarations.raisedBy(
                    reference.getOwner(),
                    constructor == null
                            ? List.of()
                            : constants.constructionsOf(
                                    new Parameter(0, reference.getOwner()), new Scope(new Target(constructor, null)))));
        }

        private List<Source> ofCall(Call call, Scope scope) {
            if (!canHoldFailure(call.returnType())) {
                return List.of();
            }
            if (call.owner().startsWith("dev/errata/") || call.name().equals("causedBy")) {
                return ofErrata(call, scope);
            }
            List<Target> targets = dispatch.targetsOf(call, scope);
            if (targets.isEmpty() || (!classes.isGiven(call.owner()) && !call.isStatic())) {
                List<Source> sources = ofAll(call.arguments(), scope);
                sources.addAll(from(targets, Outlet::returnedBy));
                return orByType(sources, call.returnType());
            }
            // A factory is read for this one call, since its arguments may say which status or code the exception has.
            Optional<Scope> factory =
                    classes.isThrowable(call.returnType()) ? dispatch.enter(call, scope) : Optional.empty();
            if (factory.isPresent()) {
                return orByType(ofAll(factory.get().returned()), call.returnType());
            }
            List<Source> sources = from(targets, Outlet::returnedBy);
            for (int i = call.firstParameter(); i < call.arguments().size(); i++) {
                sources.addAll(from(dispatch.handedOver(call, i, scope), Outlet::returnedBy));
                if (call.typeOf(i).startsWith("dev/errata/") || classes.isThrowable(call.typeOf(i))) {
                    sources.addAll(of(scope.bind(call.arguments().get(i))));
                }
            }
            return sources;
        }

        private List<Source> ofErrata(Call call, Scope scope) {
            List<Value> arguments = call.arguments();
            List<Value> parameters = arguments.subList(call.firstParameter(), arguments.size());
            String owner = call.owner().startsWith(RESULT) ? "Result" : "Err";
            return switch (owner + "." + call.name()) {
                case "Err.of" -> here(List.of(UNDECLARED));
                case "Err.errorf" -> orByType(ofAll(arguments, scope), KnownExceptions.CARRIER);
                case "Err.opaque" -> here(List.of(UNDECLARED));
                case "Err.causedBy" -> {
                    List<Source> head = of(scope.bind(arguments.get(0)));
                    yield head.equals(here(List.of(UNDECLARED))) ? ofAll(arguments, scope) : head;
                }
                case "Result.of", "Result.run" ->
                    from(dispatch.handedOver(call, arguments.size() - 1, scope), Outlet::thrownBy);
                case "Result.orElse", "Result.orElseGet", "Result.orElseThrow", "Result.fold" ->
                    ofAll(parameters, scope);
                case "Result.get", "Result.value" -> List.of();
                case "Result.mapErr" -> ofAll(returnsItsArgument(call, scope) ? arguments : parameters, scope);
                case "Result.recover", "Result.recoverWith" -> {
                    List<Source> sources = recovered(of(scope.bind(arguments.get(0))), parameters.get(0));
                    sources.addAll(of(scope.bind(parameters.get(1))));
                    yield sources;
                }
                default -> ofAll(arguments, scope);
            };
        }

        private boolean returnsItsArgument(Call mapErr, Scope scope) {
            List<Target> functions = dispatch.handedOver(mapErr, 1, scope);
            return functions.isEmpty()
                    || functions.stream()
                            .flatMap(function -> ofAll(new Scope(function).returned()).stream())
                            .anyMatch(Given.class::isInstance);
        }

        /** Only a test that is a reference to a generated helper is understood. */
        private List<Source> recovered(List<Source> sources, Value test) {
            Optional<CataloguedError> sought =
                    test.origins().size() == 1 && test.origins().iterator().next() instanceof Lambda helper
                            ? declarations.soughtBy(helper.target())
                            : Optional.empty();
            Predicate<Raised> remains = raised ->
                    sought.isEmpty() || raised.error() == null || !declarations.countsAs(raised.error(), sought.get());
            List<Source> rest = new ArrayList<>();
            for (Source source : sources) {
                if (source instanceof From from) {
                    rest.add(new From(from.outlet(), from.remains().and(remains)));
                } else if (!(source instanceof Here here) || remains.test(here.raised())) {
                    rest.add(source);
                }
            }
            return rest;
        }
    }

    /** Where nothing is known of a value, its type may still say which failure it is. */
    private List<Source> orByType(List<Source> sources, String type) {
        return sources.isEmpty() && declarations.isFailure(type) && !VAGUE.contains(type)
                ? here(declarations.raisedBy(type))
                : sources;
    }

    /** Leaves out what means something only in the method that it was found in. */
    private static List<Source> foreign(List<Source> sources) {
        return sources.stream()
                .filter(source -> source instanceof Here || source instanceof From)
                .toList();
    }

    private static List<Source> here(List<Raised> raised) {
        return raised.stream().<Source>map(Here::new).toList();
    }

    private static List<Source> from(List<Target> targets, Function<Target, Outlet> outlet) {
        return targets.stream().map(outlet).map(From::new).collect(Collectors.toCollection(ArrayList::new));
    }
}
