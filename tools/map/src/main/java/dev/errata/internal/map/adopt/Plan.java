package dev.errata.internal.map.adopt;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.errata.internal.map.FailureMap;
import dev.errata.internal.map.adopt.SourceName.Visibility;
import dev.errata.internal.map.code.ClassInfo;
import dev.errata.internal.map.code.Classes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Which candidates one source file can adopt without changing a status.
 *
 * @param home the file's package
 * @param candidates in order of name. Those with no obstacle are adopted.
 */
record Plan(String home, List<Candidate> candidates) {
    /** The processor takes no more in one domain. */
    private static final int LIMIT = 2_000;

    static Plan of(Candidates finder, FailureMap map, Classes classes) {
        List<Candidate> found = new ArrayList<>(finder.in(map));
        String home = homeOf(found, map, classes);
        // An adoption also takes each subclass that has none, so the subclasses are decided first.
        found.sort(Comparator.comparingInt(
                candidate -> -classes.superclassesOf(candidate.exception()).size()));
        Map<String, List<Candidate>> inheritors = new HashMap<>();
        found.forEach(candidate -> inheritors.put(candidate.exception(), new ArrayList<>()));
        Map<String, Candidate> decided = new TreeMap<>();
        int adopted = 0;
        for (Candidate next : found) {
            List<Candidate> taken = new ArrayList<>(inheritors.getOrDefault(next.exception(), List.of()));
            Candidate candidate = sparing(taken, visibleIn(home, next));
            if (adopted == LIMIT) {
                candidate = candidate.blockedBy(
                        "a domain holds " + LIMIT + " errors, so run adopt again once this file is compiled");
            }
            decided.put(candidate.exception(), candidate);
            if (candidate.obstacle() == null) {
                adopted++;
                continue;
            }
            ClassInfo type = classes.find(candidate.exception());
            if (type == null || type.isConcrete()) {
                taken.add(candidate);
            }
            classes.superclassesOf(candidate.exception()).stream()
                    .skip(1)
                    .filter(parent -> finder.isAdopted(parent) || inheritors.containsKey(parent))
                    .findFirst()
                    .map(inheritors::get)
                    .ifPresent(ofParent -> ofParent.addAll(taken));
        }
        return new Plan(home, List.copyOf(decided.values()));
    }

    private static Candidate visibleIn(String home, Candidate candidate) {
        if (candidate.name().visibility() == Visibility.NOWHERE) {
            return candidate.blockedBy("it is private or local, or has no name in Java");
        }
        return candidate.name().isVisibleIn(home)
                ? candidate
                : candidate.blockedBy(
                        "only its own package can see it. Make it public, or run adopt again once this file is compiled");
    }

    private static Candidate sparing(List<Candidate> subclasses, Candidate candidate) {
        return subclasses.stream()
                .filter(subclass -> !Objects.equals(subclass.status(), candidate.status()))
                .findFirst()
                .map(subclass -> candidate.blockedBy("this would also change the status of its subclass "
                        + subclass.name().nested() + ", so adopt that first"))
                .orElse(candidate);
    }

    /** Returns the package with the most exceptions that only it can see, and then with the most exceptions. */
    private static String homeOf(List<Candidate> candidates, FailureMap map, Classes classes) {
        Map<String, List<Candidate>> byPackage = candidates.stream()
                .filter(candidate -> classes.isGiven(candidate.exception())
                        && candidate.name().visibility() != Visibility.NOWHERE)
                .collect(groupingBy(candidate -> candidate.name().packageName(), TreeMap::new, toList()));
        Stream<String> ofExceptions = byPackage.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.comparingLong(Plan::confinedIn)
                        .thenComparingInt(List::size)
                        .reversed()))
                .map(Map.Entry::getKey);
        Stream<String> ofControllers = map.endpoints().stream()
                .map(endpoint ->
                        SourceName.of(endpoint.handler().replaceFirst("#.*", "").replace('.', '/'), classes))
                .filter(controller -> controller.visibility() != Visibility.NOWHERE)
                .map(SourceName::packageName);
        return Stream.concat(ofExceptions, ofControllers).findFirst().orElse("errors");
    }

    private static long confinedIn(List<Candidate> ofPackage) {
        return ofPackage.stream()
                .filter(candidate ->
                        candidate.obstacle() == null && candidate.name().visibility() == Visibility.ITS_PACKAGE)
                .count();
    }
}
