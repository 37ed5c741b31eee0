package dev.errata.internal.map.adopt;

import static java.util.stream.Collectors.joining;

import dev.errata.internal.map.Analysis;
import dev.errata.internal.map.FailureMap;
import dev.errata.internal.map.code.ClassInfo;
import dev.errata.internal.map.code.Classes;
import dev.errata.internal.map.code.KnownExceptions;
import dev.errata.internal.map.input.Program;
import dev.errata.internal.map.web.Status;
import dev.errata.internal.map.web.Status.Basis;
import dev.errata.internal.openapi.CataloguedError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;

/** Finds the exceptions to adopt, and the status that each has today. */
final class Candidates {
    /** Errata answers these itself, with more than a declaration could say. */
    private static final Pattern FRAMEWORKS = Pattern.compile(
            "org/springframework/(web|http|security|validation|beans)/.*|jakarta/(validation|ws/rs|servlet)/.*");

    private final Program program;
    private final Analysis analysis;
    private final Classes classes;
    private final Map<String, CataloguedError> adopted = new HashMap<>();
    private final Set<String> adoptedInPart = new HashSet<>();

    Candidates(Program program, Analysis analysis) {
        this.program = program;
        this.analysis = analysis;
        this.classes = analysis.classes();
        for (CataloguedError error : program.errors()) {
            for (String name : error.adopts()) {
                if (error.when() == null) {
                    adopted.put(name.replace('.', '/'), error);
                } else {
                    adoptedInPart.add(name.replace('.', '/'));
                }
            }
        }
    }

    /** Returns the application's own exceptions, and those of libraries for which it has a handler. */
    List<Candidate> in(FailureMap map) {
        Map<String, Set<Status>> statuses = new TreeMap<>();
        map.endpoints().stream()
                .flatMap(endpoint -> endpoint.failures().stream())
                .filter(failure -> failure.error() == null || failure.error().when() == null)
                .filter(failure -> failure.own() || failure.status().basis() == Basis.HANDLER)
                .forEach(failure -> statuses.computeIfAbsent(
                                failure.exception().replace('.', '/'), key -> new LinkedHashSet<>())
                        .add(failure.status()));
        for (ClassInfo type : classes.given()) {
            if (classes.isThrowable(type.name())) {
                statuses.computeIfAbsent(type.name(), key -> Set.of(statusAnywhere(type)));
            }
        }
        program.libraries().stream()
                .flatMap(file -> Stream.ofNullable(classes.find(new ClassReader(file.bytes()).getClassName())))
                .filter(this::hasItsOwnHandler)
                .forEach(type -> statuses.putIfAbsent(type.name(), Set.of(statusAnywhere(type))));
        List<Candidate> candidates = new ArrayList<>();
        statuses.forEach((exception, ofClass) -> {
            if (!FRAMEWORKS.matcher(exception).matches() && !isDeclared(exception, ofClass)) {
                candidates.add(candidateOf(exception, ofClass));
            }
        });
        return candidates;
    }

    /** The last is the status of the instances that meet no declaration's {@code when}. */
    private Status statusAnywhere(ClassInfo type) {
        List<Status> all = analysis.statusesOf(type);
        return all.get(all.size() - 1);
    }

    /** A library's class that only shares the handler of its superclass is left to that one's declaration. */
    private boolean hasItsOwnHandler(ClassInfo type) {
        Status status = statusAnywhere(type);
        String superclass = type.superclass();
        ClassInfo parent = superclass == null ? null : classes.find(superclass);
        return status.basis() == Basis.HANDLER && (parent == null || !status.equals(statusAnywhere(parent)));
    }

    /** A subclass of an adopted class needs a declaration only if a handler gives it another status. */
    private boolean isDeclared(String exception, Set<Status> statuses) {
        return adopted.containsKey(exception)
                || classes.isSubtype(exception, KnownExceptions.CARRIER)
                || classes.superclassesOf(exception).stream()
                        .map(adopted::get)
                        .filter(Objects::nonNull)
                        .limit(1)
                        .anyMatch(error -> statuses.stream()
                                .allMatch(status -> status.basis() == Basis.DECLARATION
                                        || Objects.equals(status.code(), error.status())));
    }

    boolean isAdopted(String exception) {
        return adopted.containsKey(exception);
    }

    private Candidate candidateOf(String exception, Set<Status> statuses) {
        SourceName name = SourceName.of(exception, classes);
        List<Integer> codes = statuses.stream().map(Status::code).distinct().toList();
        String reasons = statuses.stream()
                .sorted(Comparator.comparing(Status::explanation))
                .map(status -> status.explanation() + (status.code() == null ? "" : " (" + status.code() + ")"))
                .distinct()
                .collect(joining("; "));
        Integer code = codes.get(0);
        if (codes.size() > 1) {
            return new Candidate(
                    exception, name, null, "its status differs from one throw or endpoint to another: " + reasons);
        }
        if (code == null) {
            return new Candidate(exception, name, null, reasons);
        }
        if (statuses.stream()
                .allMatch(status -> status.basis() == Basis.CATCH_ALL || status.basis() == Basis.NOTHING)) {
            boolean catchAll = statuses.stream().anyMatch(status -> status.basis() == Basis.CATCH_ALL);
            return new Candidate(
                    exception, name, null, (catchAll ? "only a catch-all gives it a status: " : "") + reasons);
        }
        if (code < 400) {
            return new Candidate(exception, name, null, "its status is not that of an error: " + reasons);
        }
        Candidate candidate = new Candidate(exception, name, code, null);
        if (!classes.isGiven(exception)
                && (exception.startsWith("java/")
                        || (exception.startsWith("javax/") && classes.find(exception) != null))) {
            return candidate.blockedBy("any library may throw a class of the JDK, so it needs a when");
        }
        return classes.superclassesOf(exception).stream().skip(1).anyMatch(adoptedInPart::contains)
                ? candidate.blockedBy("this would win over the declarations that adopt its superclass with a when")
                : candidate;
    }
}
