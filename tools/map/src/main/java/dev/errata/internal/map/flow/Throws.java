package dev.errata.internal.map.flow;

import static java.util.Objects.requireNonNull;

import dev.errata.internal.map.code.Body;
import dev.errata.internal.map.code.Call;
import dev.errata.internal.map.code.Classes;
import dev.errata.internal.map.code.Site;
import dev.errata.internal.map.code.Site.Catch;
import dev.errata.internal.map.flow.Source.Given;
import dev.errata.internal.map.flow.Source.Rethrown;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the places at which a method throws a value, and says which failures get past its {@code catch} blocks. */
final class Throws {
    /** The libraries' ways to fail with an exception that they are given, such as {@code orElseThrow} and {@code Mono.error}. */
    private static final Pattern FAILS_WITH =
            Pattern.compile("(?i).*(throw|error|fail|propagate|exceptionally|resume|reject).*");

    private static final Pattern ONLY_REPORTS = Pattern.compile("(?i).*(log|observation|span|metric|throwable).*");
    private static final Pattern ERRATAS = Pattern.compile(
            "Result(\\$Failure)?\\.orElseThrow|Result\\$Steps\\.(get|check|checkAll)|ErrorGroup\\.(go|fork)");

    /** A place at which a method throws, or has another method throw for it. */
    record Throw(Site site, List<Source> sources) {}

    private final Classes classes;
    private final Dispatch dispatch;
    private final Tracer tracer;
    private final Map<Target, List<Throw>> known = new HashMap<>();

    Throws(Classes classes, Dispatch dispatch, Tracer tracer) {
        this.classes = classes;
        this.dispatch = dispatch;
        this.tracer = tracer;
    }

    List<Throw> in(Target target) {
        if (known.putIfAbsent(target, List.of()) == null) {
            known.put(target, find(new Scope(target)));
        }
        return requireNonNull(known.get(target));
    }

    /** Whether a failure at a site leaves the method. A block that throws again what it caught lets it go on from there. */
    boolean escapes(Raised raised, Site site, Target target) {
        return escapes(raised, site, target, new HashSet<>());
    }

    private boolean escapes(Raised raised, Site site, Target target, Set<Integer> passed) {
        Optional<Catch> taker =
                site.catches().stream().filter(block -> takes(block, raised)).findFirst();
        if (taker.isEmpty()) {
            return true;
        }
        Source again = new Rethrown(taker.get().block());
        return passed.add(taker.get().block())
                && in(target).stream()
                        .anyMatch(one -> one.sources().contains(again) && escapes(raised, one.site(), target, passed));
    }

    private boolean takes(Catch block, Raised raised) {
        return classes.isSubtype(raised.exception(), block.type())
                || block.type().equals(Classes.THROWABLE)
                || (block.type().equals("java/lang/Exception")
                        && classes.firstUnknownOf(raised.exception()).isPresent());
    }

    private List<Throw> find(Scope scope) {
        List<Throw> all = new ArrayList<>();
        scope.body()
                .thrown()
                .forEach(exit -> all.add(new Throw(exit.site(), tracer.sourcesOf(scope.bind(exit.value())))));
        for (Call call : scope.body().calls().values()) {
            for (int i = 0; i < call.arguments().size(); i++) {
                if (throwsArgument(call, i, scope)) {
                    all.add(new Throw(
                            call.site(),
                            tracer.sourcesOf(scope.bind(call.arguments().get(i)))));
                }
            }
        }
        // What is caught and returned as a value goes on too, and is taken to be thrown.
        if (scope.target().method().returnType().startsWith("dev/errata/")) {
            for (Body.Exit exit : scope.body().returned()) {
                all.add(new Throw(
                        new Site(exit.site().line(), List.of()),
                        tracer.sourcesOf(scope.bind(exit.value())).stream()
                                .filter(Rethrown.class::isInstance)
                                .toList()));
            }
        }
        return all;
    }

    private boolean throwsArgument(Call call, int argument, Scope scope) {
        if (call.owner().startsWith("dev/errata/")) {
            return ERRATAS.matcher(call.owner().substring("dev/errata/".length()) + "." + call.name())
                    .matches();
        }
        if (argument < call.firstParameter() || call.isConstructor() || !mayBeFailure(call, argument)) {
            return false;
        }
        List<Target> targets = dispatch.targetsOf(call, scope);
        if (targets.isEmpty()) {
            return FAILS_WITH.matcher(call.name()).matches()
                    && !ONLY_REPORTS.matcher(call.owner()).matches();
        }
        Source given = new Given(argument);
        return targets.stream()
                .flatMap(callee -> in(callee).stream())
                .anyMatch(one -> one.sources().contains(given));
    }

    private boolean mayBeFailure(Call call, int argument) {
        String type = call.typeOf(argument);
        return classes.isThrowable(type)
                || type.startsWith("dev/errata/")
                || type.equals("java/util/function/Supplier")
                || type.equals("java/util/function/Function")
                || (type.equals(Classes.OBJECT) && call.name().equals("setErrorResult"));
    }
}
