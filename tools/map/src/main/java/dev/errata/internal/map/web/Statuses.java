package dev.errata.internal.map.web;

import dev.errata.internal.edge.Policy;
import dev.errata.internal.map.code.Annotations;
import dev.errata.internal.map.code.Annotations.Found;
import dev.errata.internal.map.code.Call;
import dev.errata.internal.map.code.Classes;
import dev.errata.internal.map.code.KnownExceptions;
import dev.errata.internal.map.code.MethodInfo;
import dev.errata.internal.map.code.Survey;
import dev.errata.internal.map.flow.Constants;
import dev.errata.internal.map.flow.Dispatch;
import dev.errata.internal.map.flow.HttpTypes;
import dev.errata.internal.map.flow.Outlet.Way;
import dev.errata.internal.map.flow.Raised;
import dev.errata.internal.map.flow.Scope;
import dev.errata.internal.map.web.Handler.Match;
import dev.errata.internal.map.web.Route.WebFramework;
import dev.errata.internal.map.web.Status.Basis;
import dev.errata.internal.openapi.CataloguedError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Says with which status a failure is answered. Where that depends on what happens at run time, it says so. */
public final class Statuses {
    private static final String RESPONSE_STATUS = "org/springframework/web/bind/annotation/ResponseStatus";
    private static final String ERROR_MAPPER = "dev/errata/http/ErrorMapper";
    private static final Pattern FRAMEWORKS =
            Pattern.compile("org/springframework/(web|http|security|validation|beans)/.*|jakarta/validation/.*");

    private final Classes classes;
    private final Annotations annotations;
    private final Dispatch dispatch;
    private final Constants constants;
    private final Handlers handlers;
    private final boolean hasErrorMapper;
    private final Map<Handler, Set<Integer>> ofHandlers = new HashMap<>();

    public Statuses(Classes classes, Survey survey, Dispatch dispatch, Constants constants) {
        this.classes = classes;
        this.annotations = new Annotations(classes);
        this.dispatch = dispatch;
        this.constants = constants;
        this.handlers = new Handlers(classes, annotations, survey.annotated());
        this.hasErrorMapper = !survey.lambdasOf(ERROR_MAPPER).isEmpty()
                || !classes.implementationsOf(ERROR_MAPPER).isEmpty();
    }

    /** Returns the status of a failure that leaves an endpoint. One that is returned goes to no handler. */
    public Status of(Raised raised, Way way, Route route) {
        if (way == Way.RETURNED) {
            return of(raised, List.of());
        }
        return of(
                raised,
                route.framework() == WebFramework.SPRING
                        ? handlers.ofSpring(raised.exception(), route.controller(), eligibleFor(raised))
                        : handlers.ofJakarta(raised.exception(), eligibleFor(raised)));
    }

    /** Returns the status of a failure that no endpoint is known to throw, going by the advices and mappers. */
    public Status anywhere(Raised raised) {
        List<Match> matches = new ArrayList<>(handlers.ofSpring(raised.exception(), null, eligibleFor(raised)));
        matches.addAll(handlers.ofJakarta(raised.exception(), eligibleFor(raised)));
        return of(raised, matches);
    }

    /** Errata keeps a declared error from a handler that takes any exception. */
    private static Predicate<Match> eligibleFor(Raised raised) {
        return match -> raised.error() == null || !match.isCatchAll();
    }

    private Status of(Raised raised, List<Match> matches) {
        CataloguedError error = raised.error();
        if (!matches.isEmpty() && !(error != null && matches.stream().allMatch(Statuses::handsBack))) {
            return byHandlers(matches);
        }
        if (error != null) {
            return new Status(Policy.isBare(error.kind()) ? 500 : error.status(), Basis.DECLARATION, "it is declared");
        }
        String exception = raised.exception();
        if (classes.isSubtype(exception, KnownExceptions.SPRING)
                || classes.isSubtype(exception, KnownExceptions.JAKARTA)) {
            return new Status(
                    raised.status(),
                    Basis.EXCEPTION,
                    raised.status() == null ? "its status is not a constant" : "it states its status");
        }
        Optional<Found> stated = annotations.onType(exception, RESPONSE_STATUS::equals);
        if (stated.isPresent()) {
            return new Status(statusIn(stated.get()).orElse(null), Basis.EXCEPTION, "it has @ResponseStatus");
        }
        if (classes.superclassesOf(exception).stream().anyMatch(FRAMEWORKS.asMatchPredicate())) {
            return new Status(null, Basis.NOTHING, "the framework decides its status");
        }
        Optional<String> unknown = classes.firstUnknownOf(exception);
        if (unknown.isPresent()) {
            return new Status(null, Basis.NOTHING, unknown.get().replace('/', '.') + " is not among the classes");
        }
        return hasErrorMapper
                ? new Status(null, Basis.NOTHING, "an ErrorMapper may take it")
                : new Status(500, Basis.NOTHING, "nothing handles it");
    }

    private static boolean handsBack(Match match) {
        return match.handler().method().returnType().startsWith("dev/errata/");
    }

    private Status byHandlers(List<Match> matches) {
        Basis basis = matches.stream().allMatch(Match::isCatchAll) ? Basis.CATCH_ALL : Basis.HANDLER;
        String names = matches.stream().map(match -> match.handler().name()).collect(Collectors.joining(" or "));
        Set<Integer> statuses =
                Constants.union(matches, match -> ofHandlers.computeIfAbsent(match.handler(), this::statusesOf));
        if (statuses.size() == 1) {
            return new Status(statuses.iterator().next(), basis, names + " handles it");
        }
        return new Status(
                null,
                basis,
                names
                        + (matches.size() == 1
                                ? " handles it, with a status that is not a constant"
                                : " handles it, and no @Order says which"));
    }

    /** A response that the handler returns or writes to counts before its annotation, as it does in Spring. */
    private Set<Integer> statusesOf(Handler handler) {
        MethodInfo method = handler.method();
        Scope scope = new Scope(dispatch.targetOf(method, handler.owner()));
        List<Call> setters = scope.body().calls().values().stream()
                .filter(call -> call.name().matches("sendError|setStatus(Code)?") && !classes.isGiven(call.owner()))
                .toList();
        Set<Integer> returned = Constants.union(scope.returned(), constants::statusesOf);
        if (!setters.isEmpty()) {
            return Constants.union(setters, call -> constants.statusesGivenTo(call, scope));
        }
        boolean returnsResponse =
                classes.supertypesOf(method.returnType()).stream().anyMatch(HttpTypes::holdsStatus);
        if (returnsResponse || (!returned.isEmpty() && !classes.isGiven(method.returnType()))) {
            return returned;
        }
        Optional<Found> stated = annotations
                .onMethod(handler.owner().name(), method, RESPONSE_STATUS::equals)
                .or(() -> annotations.onType(handler.owner().name(), RESPONSE_STATUS::equals));
        boolean plainBody =
                classes.isGiven(method.returnType()) && scope.body().thrown().isEmpty();
        // With no annotation, a body of the application's own goes out as a 200.
        return stated.map(Statuses::statusIn)
                .orElse(Optional.ofNullable(plainBody && method.parameterTypes().size() <= 1 ? 200 : null))
                .map(Set::of)
                .orElse(Set.of());
    }

    private static Optional<Integer> statusIn(Found responseStatus) {
        List<String> names = responseStatus.values("value", "code");
        return names.isEmpty() ? Optional.of(500) : HttpTypes.statusNamed(names.get(0));
    }
}
