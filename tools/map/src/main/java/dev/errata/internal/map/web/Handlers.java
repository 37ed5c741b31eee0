package dev.errata.internal.map.web;

import dev.errata.internal.map.code.Annotations;
import dev.errata.internal.map.code.Annotations.Found;
import dev.errata.internal.map.code.ClassInfo;
import dev.errata.internal.map.code.Classes;
import dev.errata.internal.map.code.KnownExceptions;
import dev.errata.internal.map.web.Handler.Match;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the application's handlers and mappers, and chooses among them as each framework does. */
final class Handlers {
    private static final String WEB = "org/springframework/web/bind/annotation/";
    private static final String MAPPER = "jakarta/ws/rs/ext/ExceptionMapper";

    private record Advice(ClassInfo type, Found selectors, int order) {}

    private final Classes classes;
    private final Annotations annotations;
    private final List<Advice> advices = new ArrayList<>();
    private final List<Handler> mappers = new ArrayList<>();
    private final Map<ClassInfo, List<Handler>> byClass = new HashMap<>();

    Handlers(Classes classes, Annotations annotations, List<ClassInfo> annotated) {
        this.classes = classes;
        this.annotations = annotations;
        for (ClassInfo type : annotated) {
            annotations
                    .find(type.annotations(), name -> name.matches(WEB + "(Rest)?ControllerAdvice"))
                    .filter(advice -> type.isConcrete())
                    .ifPresent(advice -> advices.add(new Advice(type, advice, orderOf(type))));
        }
        advices.sort(Comparator.comparingInt(Advice::order));
        for (ClassInfo type : classes.implementationsOf(MAPPER)) {
            classes.methodsOf(type).stream()
                    .filter(method -> method.name().equals("toResponse")
                            && method.parameterTypes().size() == 1)
                    .forEach(method -> mappers.add(new Handler(type, method, method.parameterTypes())));
        }
    }

    /** Returns the mapper that takes the exception, or none. */
    List<Match> ofJakarta(String exception, Predicate<Match> eligible) {
        return Handler.nearest(mappers, exception, classes).filter(eligible).stream()
                .toList();
    }

    /**
     * Returns the handler that takes the exception. If advices with the same order each have one, it returns them all.
     *
     * @param controller null to ask only the advices, whatever they select
     */
    List<Match> ofSpring(String exception, @Nullable ClassInfo controller, Predicate<Match> eligible) {
        List<Match> matches = new ArrayList<>();
        if (controller != null) {
            Handler.nearest(handlersIn(controller), exception, classes)
                    .filter(eligible)
                    .ifPresent(matches::add);
        }
        int order = Integer.MIN_VALUE;
        boolean local = !matches.isEmpty();
        for (Advice advice : advices) {
            if (local || (!matches.isEmpty() && advice.order() > order)) {
                break;
            }
            if (controller == null || selects(advice, controller)) {
                Handler.nearest(handlersIn(advice.type()), exception, classes)
                        .filter(match -> eligible.test(match) && !isLeftToSpring(match, exception))
                        .ifPresent(matches::add);
                order = advice.order();
            }
        }
        return matches;
    }

    /** An advice that extends Spring's base class inherits a handler which keeps the status of Spring's own exceptions. */
    private boolean isLeftToSpring(Match match, String exception) {
        return match.isCatchAll()
                && classes.isSubtype(exception, KnownExceptions.SPRING)
                && classes.superclassesOf(match.handler().owner().name()).stream()
                        .anyMatch(name -> name.endsWith("/ResponseEntityExceptionHandler"));
    }

    private List<Handler> handlersIn(ClassInfo type) {
        return byClass.computeIfAbsent(
                type,
                key -> classes.methodsOf(type).stream()
                        .flatMap(method ->
                                annotations.onMethod(type.name(), method, (WEB + "ExceptionHandler")::equals).stream()
                                        .map(found -> found.values("value", "exception"))
                                        .map(named -> new Handler(
                                                type, method, named.isEmpty() ? method.parameterTypes() : named)))
                        .toList());
    }

    private int orderOf(ClassInfo advice) {
        return annotations
                .onType(
                        advice.name(),
                        name -> name.matches("org/springframework/core/annotation/Order|jakarta/annotation/Priority"))
                .map(order -> order.members().get("value") instanceof Integer value ? value : Integer.MAX_VALUE)
                .orElse(Integer.MAX_VALUE);
    }

    private boolean selects(Advice advice, ClassInfo controller) {
        List<String> packages = Stream.concat(
                        advice.selectors().values("basePackages", "value").stream()
                                .map(name -> name.replace('.', '/') + "/"),
                        advice.selectors().values("basePackageClasses").stream()
                                .map(name -> name.substring(0, name.lastIndexOf('/') + 1)))
                .toList();
        List<String> types = advice.selectors().values("assignableTypes");
        List<String> marks = advice.selectors().values("annotations");
        return (packages.isEmpty() && types.isEmpty() && marks.isEmpty())
                || packages.stream().anyMatch(controller.name()::startsWith)
                || types.stream().anyMatch(type -> classes.isSubtype(controller.name(), type))
                || annotations
                        .onType(
                                controller.name(),
                                name -> marks.contains(name)
                                        || (name.equals(WEB + "RestController")
                                                && marks.contains("org/springframework/stereotype/Controller")))
                        .isPresent();
    }
}
