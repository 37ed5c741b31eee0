package dev.errata.internal.map;

import static java.util.Objects.requireNonNull;

import dev.errata.internal.map.FailureMap.Endpoint;
import dev.errata.internal.map.FailureMap.Failure;
import dev.errata.internal.map.code.Annotations;
import dev.errata.internal.map.code.ClassInfo;
import dev.errata.internal.map.code.Classes;
import dev.errata.internal.map.code.Survey;
import dev.errata.internal.map.flow.Constants;
import dev.errata.internal.map.flow.Declarations;
import dev.errata.internal.map.flow.Dispatch;
import dev.errata.internal.map.flow.FlowGraph;
import dev.errata.internal.map.flow.FlowGraph.Arrival;
import dev.errata.internal.map.flow.Outlet;
import dev.errata.internal.map.flow.Raised;
import dev.errata.internal.map.flow.Target;
import dev.errata.internal.map.input.BadInputException;
import dev.errata.internal.map.input.Program;
import dev.errata.internal.map.web.JakartaRoutes;
import dev.errata.internal.map.web.Route;
import dev.errata.internal.map.web.SpringRoutes;
import dev.errata.internal.map.web.Status;
import dev.errata.internal.map.web.Statuses;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Makes the failure map of one program. */
public final class Analysis {
    private static final Comparator<Failure> FAILURES = Comparator.comparing(
                    (Failure failure) -> failure.status().code(), Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(Failure::exception)
            .thenComparing(failure -> failure.error() == null
                    ? ""
                    : failure.error().id().domain() + " " + failure.error().id().code());

    private final Classes classes;
    private final List<Route> routes = new ArrayList<>();
    private final Dispatch dispatch;
    private final Constants constants;
    private final Declarations declarations;
    private final Statuses statuses;
    private final boolean hasDeclarations;

    /** Reads every class once. It throws {@link BadInputException} for one that is damaged or too new. */
    public Analysis(Program program) {
        classes = new Classes(program);
        Survey survey = new Survey(classes);
        Annotations annotations = new Annotations(classes);
        routes.addAll(new SpringRoutes(classes, annotations).in(survey.annotated()));
        routes.addAll(new JakartaRoutes(classes, annotations).in(survey.annotated()));
        dispatch = new Dispatch(
                classes,
                survey,
                routes.stream().map(route -> route.controller().archive()).collect(Collectors.toSet()));
        constants = new Constants(classes, dispatch);
        declarations = new Declarations(program.errors(), classes, constants);
        statuses = new Statuses(classes, survey, dispatch, constants);
        hasDeclarations = !program.errors().isEmpty();
    }

    public Classes classes() {
        return classes;
    }

    /** Returns the statuses that an exception class gets from any endpoint, which is one unless declarations adopt it. */
    public List<Status> statusesOf(ClassInfo exception) {
        return declarations.raisedBy(exception.name()).stream()
                .map(statuses::anywhere)
                .toList();
    }

    public FailureMap map() {
        Map<Outlet, List<Arrival>> arrivals = new FlowGraph(classes, dispatch, constants, declarations, hasDeclarations)
                .arrivalsAt(routes.stream()
                        .flatMap(route -> outletsOf(route).stream())
                        .toList());
        return new FailureMap(routes.stream()
                .map(route -> endpointOf(route, arrivals))
                .distinct()
                .sorted(Comparator.comparing(Endpoint::path)
                        .thenComparing(Endpoint::method)
                        .thenComparing(Endpoint::handler))
                .toList());
    }

    /** Only an application that uses Errata returns its failures. */
    private List<Outlet> outletsOf(Route route) {
        Target target = dispatch.targetOf(route.handler(), route.controller());
        return hasDeclarations
                ? List.of(Outlet.thrownBy(target), Outlet.returnedBy(target))
                : List.of(Outlet.thrownBy(target));
    }

    private Endpoint endpointOf(Route route, Map<Outlet, List<Arrival>> arrivals) {
        Map<Failure, Failure> shortest = new TreeMap<>(FAILURES);
        for (Outlet outlet : outletsOf(route)) {
            for (Arrival arrival : requireNonNull(arrivals.get(outlet))) {
                Raised raised = arrival.raised();
                Failure failure = new Failure(
                        statuses.of(raised, outlet.way(), route),
                        raised.exception().replace('/', '.'),
                        raised.error(),
                        classes.isGiven(raised.exception()),
                        arrival.calls());
                shortest.merge(
                        failure,
                        failure,
                        (first, other) -> other.calls().size() < first.calls().size() ? other : first);
            }
        }
        String handler = route.controller().name().replace('/', '.') + "#"
                + route.handler().name();
        return new Endpoint(route.method(), route.path(), handler, List.copyOf(shortest.values()));
    }
}
