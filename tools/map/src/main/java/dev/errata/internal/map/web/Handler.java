package dev.errata.internal.map.web;

import dev.errata.internal.map.code.ClassInfo;
import dev.errata.internal.map.code.Classes;
import dev.errata.internal.map.code.MethodInfo;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One of the application's {@code @ExceptionHandler}s or exception mappers.
 *
 * @param takes the internal names of the exceptions that it names
 */
record Handler(ClassInfo owner, MethodInfo method, List<String> takes) {
    private static final Set<String> BROAD =
            Set.of(Classes.THROWABLE, "java/lang/Exception", "java/lang/RuntimeException");

    /** A handler that takes an exception, with the class by which it does. */
    record Match(Handler handler, String type) {
        boolean isCatchAll() {
            return BROAD.contains(type);
        }
    }

    /** Returns the handler that names the class or its nearest superclass. */
    static Optional<Match> nearest(List<Handler> handlers, String exception, Classes classes) {
        Set<String> superclasses = new LinkedHashSet<>(classes.superclassesOf(exception));
        if (classes.firstUnknownOf(exception).isPresent()) {
            superclasses.addAll(List.of("java/lang/Exception", Classes.THROWABLE));
        }
        return superclasses.stream()
                .flatMap(type -> handlers.stream()
                        .filter(handler -> handler.takes.contains(type))
                        .map(handler -> new Match(handler, type)))
                .findFirst();
    }

    String name() {
        return owner.name().replaceFirst(".*[/$]", "") + "." + method.name();
    }
}
