package dev.errata.internal.cli;

import static java.util.Objects.requireNonNullElse;

import dev.errata.internal.map.FailureMap.Endpoint;
import dev.errata.internal.map.FailureMap.Failure;
import dev.errata.internal.map.report.Labels;
import dev.errata.internal.openapi.CataloguedError;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The ways in which a user may type an endpoint or a failure. */
final class Spellings {
    private Spellings() {}

    static List<Endpoint> endpointsCalled(String typed, List<Endpoint> endpoints) {
        return called(typed, endpoints, Spellings::of);
    }

    static List<Failure> failuresCalled(String typed, List<Failure> failures) {
        return called(typed, failures, Spellings::of);
    }

    static String qualifiedName(Failure failure) {
        CataloguedError error = failure.error();
        return error == null ? failure.exception() : requireNonNullElse(error.interfaceName(), error.name());
    }

    /** An exact spelling wins, so that two names which differ only in what is forgiven can each be chosen. */
    private static <T> List<T> called(String typed, List<T> all, Function<T, List<String>> spellings) {
        return Stream.<UnaryOperator<String>>of(text -> text.strip().replaceAll("\\s+", " "), Spellings::loose)
                .map(form -> all.stream()
                        .filter(one -> spellings.apply(one).stream().map(form).anyMatch(form.apply(typed)::equals))
                        .toList())
                .filter(matches -> !matches.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Forgives case, the names of a path's variables, its outer slashes, and how a member is joined to its class. */
    private static String loose(String text) {
        return text.strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\{[^/]*}", "{}")
                .replaceAll("^/|/$|\\(\\)$", "")
                .replaceAll("\\s+/?", " ")
                .replaceAll("[#$]|::", ".");
    }

    private static List<String> of(Endpoint endpoint) {
        List<String> spellings = new ArrayList<>(List.of(endpoint.path(), Labels.route(endpoint)));
        if (endpoint.method().equals("ANY")) {
            Stream.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS")
                    .forEach(method -> spellings.add(method + " " + endpoint.path()));
        }
        for (String handler : endingsOf(endpoint.handler())) {
            spellings.addAll(List.of(handler, Labels.route(endpoint) + " " + handler));
        }
        return spellings;
    }

    private static List<String> of(Failure failure) {
        List<String> names = new ArrayList<>(endingsOf(failure.exception()));
        CataloguedError error = failure.error();
        if (error != null) {
            names.addAll(endingsOf(qualifiedName(failure)));
            names.addAll(endingsOf(error.id().domain() + "." + error.id().code()));
            names.addAll(List.of(error.name(), error.name() + "Error"));
        }
        List<String> spellings = new ArrayList<>(names);
        spellings.add(Labels.status(failure));
        names.forEach(name -> spellings.add(Labels.status(failure) + " " + name));
        return spellings;
    }

    /** Returns a qualified name, and what is left of it after each of its separators. */
    private static List<String> endingsOf(String name) {
        List<String> endings = new ArrayList<>(List.of(name));
        for (int i = 0; i < name.length(); i++) {
            if (".$#".indexOf(name.charAt(i)) >= 0) {
                endings.add(name.substring(i + 1));
            }
        }
        return endings;
    }
}
