package dev.errata.internal.map.web;

import dev.errata.internal.map.code.Annotations;
import dev.errata.internal.map.code.Annotations.Found;
import dev.errata.internal.map.code.ClassInfo;
import dev.errata.internal.map.code.Classes;
import dev.errata.internal.map.code.MethodInfo;
import dev.errata.internal.map.web.Route.WebFramework;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the annotated endpoints of Spring MVC and WebFlux. */
public record SpringRoutes(Classes classes, Annotations annotations) {
    private static final Predicate<String> CONTROLLER = Pattern.compile(
                    "org/springframework/(stereotype/Controller|web/bind/annotation/RestController)")
            .asMatchPredicate();
    private static final Pattern MAPPING = Pattern.compile(
            "org/springframework/web/(?:bind|service)/annotation/(?:(Get|Post|Put|Patch|Delete)|Request|Http)(?:Mapping|Exchange)");

    /** Returns the routes of each class that is, or extends, one of the annotated types. */
    public List<Route> in(List<ClassInfo> annotated) {
        return annotated.stream()
                .filter(type -> annotations.find(type.annotations(), CONTROLLER).isPresent())
                .flatMap(type -> classes.implementationsOf(type.name()).stream())
                .distinct()
                .flatMap(controller -> controller.reading(() -> routesOf(controller)).stream())
                .toList();
    }

    private List<Route> routesOf(ClassInfo controller) {
        Optional<Found> shared = annotations.onType(controller.name(), MAPPING.asMatchPredicate());
        List<Route> routes = new ArrayList<>();
        for (MethodInfo handler : classes.methodsOf(controller)) {
            annotations
                    .onMethod(controller.name(), handler, MAPPING.asMatchPredicate())
                    .ifPresent(mapping -> {
                        Set<String> methods = new LinkedHashSet<>(methodsOf(mapping));
                        shared.ifPresent(outer -> methods.addAll(methodsOf(outer)));
                        for (String prefix : shared.map(SpringRoutes::pathsOf).orElse(List.of(""))) {
                            for (String path : pathsOf(mapping)) {
                                for (String method : methods.isEmpty() ? Set.of("ANY") : methods) {
                                    routes.add(new Route(
                                            method,
                                            Route.join(prefix, path),
                                            controller,
                                            handler,
                                            WebFramework.SPRING));
                                }
                            }
                        }
                    });
        }
        return routes;
    }

    private static List<String> pathsOf(Found mapping) {
        List<String> paths = mapping.values("path", "value", "url");
        return paths.isEmpty() ? List.of("") : paths;
    }

    private static List<String> methodsOf(Found mapping) {
        String named = MAPPING.matcher(mapping.type()).replaceFirst("$1");
        return named.isEmpty() ? mapping.values("method") : List.of(named.toUpperCase(Locale.ROOT));
    }
}
