package dev.errata.internal.map.flow;

import dev.errata.internal.edge.Policy;
import dev.errata.internal.map.code.Annotations;
import dev.errata.internal.map.code.Body;
import dev.errata.internal.map.code.Call;
import dev.errata.internal.map.code.Classes;
import dev.errata.internal.map.code.MethodInfo;
import dev.errata.internal.map.code.Origin;
import dev.errata.internal.map.code.Origin.Lambda;
import dev.errata.internal.map.code.Origin.Parameter;
import dev.errata.internal.map.code.Site;
import dev.errata.internal.map.code.Value;
import dev.errata.internal.map.flow.Outlet.Way;
import dev.errata.internal.map.flow.Source.From;
import dev.errata.internal.map.flow.Source.Here;
import dev.errata.internal.map.flow.Throws.Throw;
import dev.errata.internal.openapi.CataloguedError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * The ways by which failures go from one method's outlet to another's. It holds only what the given outlets can reach.
 * Each sort of failure is then spread once from where it is made, breadth first, which gives the shortest chains.
 */
public final class FlowGraph {
    private static final String ASYNC = "org/springframework/scheduling/annotation/Async";
    private static final Set<String> COMPILERS =
            Set.of("java/lang/AssertionError", "java/lang/IncompatibleClassChangeError", "java/lang/MatchException");

    /** A failure that leaves an outlet, with the chain of calls down to where it is made. */
    public record Arrival(Raised raised, List<Step> calls) {}

    /** A way from a callee's outlet into its caller's, at a line of the caller. */
    private record Edge(Node caller, int line, Predicate<Raised> passes) {}

    /** A failure that has reached a node, by a line of that node's method. */
    private record Path(Node node, int line, @Nullable Path below) {}

    private static final class Node {
        private final Outlet outlet;
        private final List<Edge> callers = new ArrayList<>();
        private Predicate<Raised> allowed = raised -> true;

        Node(Outlet outlet) {
            this.outlet = outlet;
        }
    }

    private final Classes classes;
    private final Dispatch dispatch;
    private final Declarations declarations;
    private final Tracer tracer;
    private final Throws throwing;
    private final boolean hasDeclarations;
    private final Map<Outlet, Node> nodes = new HashMap<>();
    private final Deque<Node> unlinked = new ArrayDeque<>();
    private final Map<Raised, List<Path>> made = new LinkedHashMap<>();

    /** The errors that lists name. They spread after those that were found, whose chains say more. */
    private final Map<Raised, List<Path>> promised = new LinkedHashMap<>();

    /** Only in an application with declared errors is a {@code @Fails} looked for. */
    public FlowGraph(
            Classes classes,
            Dispatch dispatch,
            Constants constants,
            Declarations declarations,
            boolean hasDeclarations) {
        this.classes = classes;
        this.dispatch = dispatch;
        this.declarations = declarations;
        this.hasDeclarations = hasDeclarations;
        this.tracer = new Tracer(classes, dispatch, constants, declarations);
        this.throwing = new Throws(classes, dispatch, tracer);
    }

    /** Returns the failures that leave each outlet. */
    public Map<Outlet, List<Arrival>> arrivalsAt(Collection<Outlet> outlets) {
        Map<Outlet, List<Arrival>> arrivals = new HashMap<>();
        for (Outlet outlet : outlets) {
            arrivals.put(nodeOf(outlet).outlet, new ArrayList<>());
        }
        while (!unlinked.isEmpty()) {
            Node node = unlinked.poll();
            node.outlet.target().method().owner().reading(() -> link(node));
        }
        made.forEach((raised, starts) -> spread(raised, starts, true, arrivals));
        promised.forEach((raised, starts) -> spread(raised, starts, false, arrivals));
        return arrivals;
    }

    private static void spread(Raised raised, List<Path> starts, boolean found, Map<Outlet, List<Arrival>> arrivals) {
        Set<Node> reached = new HashSet<>();
        Deque<Path> pending = new ArrayDeque<>(starts);
        while (!pending.isEmpty()) {
            Path path = pending.poll();
            if (!path.node().allowed.test(raised) || !reached.add(path.node())) {
                continue;
            }
            List<Arrival> wanted = arrivals.get(path.node().outlet);
            if (wanted != null
                    && (found
                            || wanted.stream()
                                    .noneMatch(other ->
                                            Objects.equals(other.raised().error(), raised.error())))) {
                wanted.add(new Arrival(raised, stepsOf(path)));
            }
            for (Edge edge : path.node().callers) {
                if (!reached.contains(edge.caller()) && edge.passes().test(raised)) {
                    pending.add(new Path(edge.caller(), edge.line(), path));
                }
            }
        }
    }

    private static List<Step> stepsOf(Path top) {
        List<Step> steps = new ArrayList<>();
        for (Path path = top; path != null; path = path.below()) {
            MethodInfo method = path.node().outlet.target().method();
            if (!method.is(Opcodes.ACC_BRIDGE) || path.below() == null) {
                steps.add(Step.of(method, path.line()));
            }
        }
        return steps;
    }

    private Node nodeOf(Outlet outlet) {
        return nodes.computeIfAbsent(outlet, key -> {
            Node node = new Node(key);
            unlinked.add(node);
            return node;
        });
    }

    private Node link(Node node) {
        Target target = node.outlet.target();
        Scope scope = new Scope(target);
        if (node.outlet.way() == Way.RETURNED) {
            for (Body.Exit exit : scope.body().returned()) {
                add(
                        tracer.sourcesOf(scope.bind(exit.value())),
                        node,
                        new Site(exit.site().line(), List.of()));
            }
        } else if (!isAsyncVoid(target.method())) {
            for (Throw one : throwing.in(target)) {
                add(one.sources(), node, one.site());
            }
            scope.body().calls().values().forEach(call -> linkCall(call, scope, node));
            linkTasksReturned(scope, node);
            linkThrowsClause(target.method(), node);
        }
        if (hasDeclarations) {
            ListedErrors lists = new ListedErrors(classes, declarations);
            lists.of(target.method()).ifPresent(listed -> holdTo(listed, lists.areReceivedBy(target.method()), node));
        }
        return node;
    }

    private void linkCall(Call call, Scope scope, Node node) {
        List<Target> targets = dispatch.targetsOf(call, scope);
        targets.forEach(callee -> add(new From(Outlet.thrownBy(callee)), node, call.site()));
        if (call.owner().equals(Tracer.RESULT) && call.name().matches("of|run")) {
            return; // What the block throws is in the result.
        }
        for (int i = call.firstParameter(); i < call.arguments().size(); i++) {
            List<Target> callbacks = dispatch.handedOver(call, i, scope);
            Predicate<Raised> survives = callbacks.isEmpty() ? raised -> true : survivesCallee(targets, i);
            callbacks.forEach(callback -> add(new From(Outlet.thrownBy(callback), survives), node, call.site()));
        }
    }

    /** A callee that does nothing with an object but call it may catch what that throws. Any other is taken not to. */
    private Predicate<Raised> survivesCallee(List<Target> targets, int argument) {
        if (targets.size() != 1 || targets.get(0).method().is(Opcodes.ACC_SYNTHETIC)) {
            return raised -> true;
        }
        Target callee = targets.get(0);
        Predicate<Value> isIt = value -> value.origins().stream()
                .anyMatch(origin -> origin instanceof Parameter given && given.index() == argument);
        List<Call> uses = callee.method().body().calls().values().stream()
                .filter(use -> use.arguments().stream().anyMatch(isIt))
                .toList();
        boolean onlyCalled = !uses.isEmpty()
                && uses.stream()
                        .allMatch(use ->
                                !use.isStatic() && isIt.test(use.arguments().get(0)))
                && callee.method().body().stored().values().stream()
                        .flatMap(List::stream)
                        .noneMatch(isIt);
        return raised -> !onlyCalled || uses.stream().anyMatch(use -> throwing.escapes(raised, use.site(), callee));
    }

    /** A framework runs the {@code Callable} or the streaming body that an endpoint returns. */
    private void linkTasksReturned(Scope scope, Node node) {
        for (Body.Exit exit : scope.body().returned()) {
            for (Origin origin : exit.value().origins()) {
                if (origin instanceof Lambda task
                        && task.type().matches(".*/(Callable|StreamingResponseBody|StreamingOutput)")) {
                    dispatch.targetsOf(task, scope)
                            .forEach(body -> add(new From(Outlet.thrownBy(body)), node, exit.site()));
                }
            }
        }
    }

    /** Of a method with no body, such as a client's, only the application's own exceptions that it names are known. */
    private void linkThrowsClause(MethodInfo method, Node node) {
        if (method.is(Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE)) {
            method.node().exceptions.stream()
                    .filter(classes::isGiven)
                    .flatMap(type -> declarations.raisedBy(type).stream())
                    .forEach(raised -> add(new Here(raised), node, new Site(0, List.of())));
        }
    }

    /**
     * A list is taken at its word for declared errors. It says nothing of other exceptions, or of faults. A received
     * error is not forwarded, so it counts as a carrier with no lead.
     */
    private void holdTo(List<CataloguedError> listed, boolean received, Node node) {
        node.allowed = raised -> raised.error() == null
                || Policy.isNeverListed(raised.error().kind())
                || listed.contains(raised.error());
        MethodInfo method = node.outlet.target().method();
        if ((node.outlet.way() == Way.RETURNED) == method.returnType().startsWith("dev/errata/")) {
            int line = method.body().calls().values().stream()
                    .mapToInt(call -> call.site().line())
                    .findFirst()
                    .orElse(0);
            listed.stream()
                    .filter(error -> !Policy.isNeverListed(error.kind()))
                    .flatMap(error -> received ? Stream.of(Tracer.UNDECLARED) : declarations.formsOf(error).stream())
                    .forEach(raised -> promised.computeIfAbsent(raised, key -> new ArrayList<>())
                            .add(new Path(node, line, null)));
        }
    }

    private boolean isAsyncVoid(MethodInfo method) {
        return method.returnType().equals("V")
                && new Annotations(classes).find(method.annotations(), ASYNC).isPresent();
    }

    private void add(List<Source> sources, Node node, Site site) {
        sources.forEach(source -> add(source, node, site));
    }

    private void add(Source source, Node node, Site site) {
        Target target = node.outlet.target();
        if (source instanceof From from) {
            Predicate<Raised> passes = site.catches().isEmpty()
                    ? from.remains()
                    : from.remains().and(raised -> throwing.escapes(raised, site, target));
            nodeOf(from.outlet()).callers.add(new Edge(node, site.line(), passes));
        } else if (source instanceof Here here
                && !isCompilers(here.raised())
                && throwing.escapes(here.raised(), site, target)) {
            made.computeIfAbsent(here.raised(), key -> new ArrayList<>()).add(new Path(node, site.line(), null));
        }
    }

    /** The compiler throws these for an {@code assert}, and for a {@code switch} that has no other case. */
    private static boolean isCompilers(Raised raised) {
        return COMPILERS.contains(raised.exception());
    }
}
