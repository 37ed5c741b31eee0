package dev.errata.internal.map.report;

import static java.util.stream.Collectors.joining;

import dev.errata.internal.map.FailureMap;
import dev.errata.internal.map.FailureMap.Endpoint;
import dev.errata.internal.map.FailureMap.Failure;
import dev.errata.internal.openapi.CataloguedError;
import dev.errata.internal.openapi.StoredMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A failure map in each of its formats. Every text ends with a line break. */
public final class MapReport {
    private MapReport() {}

    public static String text(FailureMap map) {
        StringBuilder text = new StringBuilder();
        for (Endpoint endpoint : map.endpoints()) {
            Columns columns = headed(endpoint);
            endpoint.failures().forEach(failure -> addTo(columns, failure));
            text.append(columns.text());
        }
        return text + summary(map) + "\n";
    }

    /** Returns some failures of an endpoint, each with the calls that lead from the handler to it. */
    public static String chains(Endpoint endpoint, List<Failure> failures) {
        Columns columns = headed(endpoint);
        for (Failure failure : failures) {
            addTo(columns, failure);
            failure.calls().forEach(step -> columns.add("       " + Labels.method(step), Labels.place(step), ""));
        }
        return columns.text();
    }

    private static Columns headed(Endpoint endpoint) {
        Columns columns = new Columns();
        columns.add(Labels.route(endpoint), Labels.handler(endpoint), "");
        return columns;
    }

    private static void addTo(Columns columns, Failure failure) {
        columns.add(
                "  " + Labels.status(failure) + "  " + Labels.name(failure),
                Labels.origin(failure),
                Labels.note(failure));
    }

    public static String markdown(FailureMap map) {
        StringBuilder text = new StringBuilder("# How each endpoint can fail\n\n" + summary(map) + ".\n");
        for (Endpoint endpoint : map.endpoints()) {
            text.append("\n## ").append(Escapes.markdown(Labels.route(endpoint)));
            text.append("\n\nHandled by ").append(Escapes.markdown(Labels.handler(endpoint)));
            text.append(
                    endpoint.failures().isEmpty()
                            ? ". No failure was found.\n"
                            : ".\n\n| Status | Failure | Made at | Note |\n|---|---|---|---|\n");
            endpoint.failures().forEach(failure -> text.append(rowOf(failure)));
        }
        return text.toString();
    }

    private static String rowOf(Failure failure) {
        return Stream.of(Labels.status(failure), Labels.name(failure), Labels.origin(failure), Labels.note(failure))
                .map(Escapes::markdown)
                .collect(joining(" | ", "| ", " |\n"));
    }

    private static String summary(FailureMap map) {
        long exposed = map.endpoints().stream()
                .filter(endpoint -> endpoint.failures().stream().anyMatch(MapReport::isOwn500))
                .count();
        return Labels.count(map.endpoints().size(), "endpoint") + "; " + exposed
                + " can answer 500 with an exception of your own";
    }

    /** A declared error's 500 was chosen, so it is not counted. */
    private static boolean isOwn500(Failure failure) {
        return failure.own()
                && failure.error() == null
                && Objects.equals(failure.status().code(), 500);
    }

    public static String json(FailureMap map) {
        return stored(map).write();
    }

    public static StoredMap stored(FailureMap map) {
        return new StoredMap(map.endpoints().stream()
                .map(endpoint -> new StoredMap.Endpoint(
                        endpoint.method(),
                        endpoint.path(),
                        endpoint.handler(),
                        endpoint.failures().stream().map(MapReport::stored).toList()))
                .toList());
    }

    static StoredMap.Failure stored(Failure failure) {
        CataloguedError error = failure.error();
        return new StoredMap.Failure(
                failure.status().code(),
                failure.exception(),
                error == null ? null : error.id().domain(),
                error == null ? null : error.id().code());
    }
}
