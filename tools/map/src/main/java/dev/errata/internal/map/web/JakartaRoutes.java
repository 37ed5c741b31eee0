package dev.errata.internal.map.web;

import dev.errata.internal.map.code.Annotations;
import dev.errata.internal.map.code.Annotations.Found;
import dev.errata.internal.map.code.ClassInfo;
import dev.errata.internal.map.code.Classes;
import dev.errata.internal.map.code.MethodInfo;
import dev.errata.internal.map.web.Route.WebFramework;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the resource methods of Jakarta REST, also those of sub-resources. */
public record JakartaRoutes(Classes classes, Annotations annotations) {
    private static final String PATH = "jakarta/ws/rs/Path";
    private static final Predicate<String> METHOD = Pattern.compile(
                    "jakarta/ws/rs/(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|HttpMethod)")
            .asMatchPredicate();

    /** Returns the routes of each class that is, or extends, one of the annotated types. */
    public List<Route> in(List<ClassInfo> annotated) {
        List<String> roots = annotated.stream()
                .flatMap(type -> annotations.find(type.annotations(), "jakarta/ws/rs/ApplicationPath").stream())
                .map(JakartaRoutes::pathOf)
                .toList();
        String root = roots.size() == 1 ? roots.get(0).replaceFirst("/\\*$", "") : "";
        List<Route> routes = new ArrayList<>();
        annotated.stream()
                .filter(type -> annotations.find(type.annotations(), PATH).isPresent())
                .flatMap(type -> classes.implementationsOf(type.name()).stream())
                .distinct()
                .forEach(resource -> add(
                        resource,
                        Route.join(
                                root,
                                pathOf(annotations
                                        .onType(resource.name(), PATH::equals)
                                        .orElseThrow())),
                        routes,
                        new HashSet<>()));
        return routes;
    }

    /** A locator that leads back to a resource above it is not followed, since its paths have no end. */
    private void add(ClassInfo resource, String prefix, List<Route> routes, Set<ClassInfo> above) {
        if (!above.add(resource)) {
            return;
        }
        for (MethodInfo handler : classes.methodsOf(resource)) {
            Optional<String> own =
                    annotations.onMethod(resource.name(), handler, PATH::equals).map(JakartaRoutes::pathOf);
            String path =
                    Route.join(prefix, own.filter(text -> !text.equals("/")).orElse(""));
            Optional<Found> method = annotations.onMethod(resource.name(), handler, METHOD);
            if (method.isPresent()) {
                String type = method.get().type();
                String name =
                        type.endsWith("HttpMethod") ? pathOf(method.get()) : type.substring(type.lastIndexOf('/') + 1);
                routes.add(new Route(name, path, resource, handler, WebFramework.JAKARTA_REST));
            } else if (own.isPresent() && classes.isGiven(handler.returnType())) {
                classes.implementationsOf(handler.returnType()).forEach(inner -> add(inner, path, routes, above));
            }
        }
        above.remove(resource);
    }

    private static String pathOf(Found annotation) {
        return String.join("", annotation.values("value"));
    }
}
