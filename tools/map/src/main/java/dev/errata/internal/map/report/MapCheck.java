package dev.errata.internal.map.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.errata.internal.map.FailureMap;
import dev.errata.internal.map.FailureMap.Endpoint;
import dev.errata.internal.map.FailureMap.Failure;
import dev.errata.internal.map.input.BadInputException;
import dev.errata.internal.openapi.StoredMap;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The comparison of today's map with a committed one.
 *
 * @param passed whether the committed map has every failure of today's
 * @param report each new failure with its chain of calls, and a line that sums up
 */
public record MapCheck(boolean passed, String report) {
    private record Address(String method, String path) {}

    /** Reads a committed map, or throws a {@link BadInputException} that names it. */
    public static StoredMap read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return StoredMap.read(in);
        } catch (IOException e) {
            throw BadInputException.unreadable("the map " + file, e);
        }
    }

    public static MapCheck of(StoredMap committed, FailureMap current) {
        Map<Address, List<StoredMap.Endpoint>> byAddress = committed.endpoints().stream()
                .collect(groupingBy(endpoint -> new Address(endpoint.method(), endpoint.path())));
        StringBuilder chains = new StringBuilder();
        int count = 0;
        for (Endpoint endpoint : current.endpoints()) {
            Set<StoredMap.Failure> known = failuresOf(
                    endpoint.handler(),
                    byAddress.getOrDefault(new Address(endpoint.method(), endpoint.path()), List.of()));
            List<Failure> added = endpoint.failures().stream()
                    .filter(failure -> !known.contains(MapReport.stored(failure)))
                    .toList();
            if (!added.isEmpty()) {
                chains.append(MapReport.chains(endpoint, added));
                count += added.size();
            }
        }
        if (count > 0) {
            return new MapCheck(
                    false,
                    chains + "The committed map lacks " + Labels.count(count, "failure")
                            + ". Handle what is not meant, and write the map again for the rest.\n");
        }
        String advice = MapReport.stored(current).equals(committed)
                ? ""
                : " The committed map is out of date in other ways, so write it again.";
        return new MapCheck(
                true,
                "No new failure in " + Labels.count(current.endpoints().size(), "endpoint") + "." + advice + "\n");
    }

    /** A handler's name only tells apart those that share a method and a path, so renaming one is no finding. */
    private static Set<StoredMap.Failure> failuresOf(String handler, List<StoredMap.Endpoint> atAddress) {
        List<StoredMap.Endpoint> named = atAddress.stream()
                .filter(endpoint -> endpoint.handler().equals(handler))
                .toList();
        return (named.isEmpty() ? atAddress : named)
                .stream().flatMap(endpoint -> endpoint.failures().stream()).collect(toSet());
    }
}
