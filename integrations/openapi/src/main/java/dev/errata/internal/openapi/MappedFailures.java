package dev.errata.internal.openapi;

import dev.errata.Problem;
import dev.errata.internal.edge.Policy;
import dev.errata.internal.openapi.StoredMap.Endpoint;
import dev.errata.internal.openapi.StoredMap.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What the failure maps on an application's class path say of its endpoints. */
public final class MappedFailures {
    private final Map<String, List<Endpoint>> byHandler = new HashMap<>();
    private final Catalogues catalogues;

    /**
     * A handler's name and its mapping as it is written, which tells overloads apart.
     *
     * @param methods the HTTP methods that it or its class names
     * @param prefixes the paths of its class
     */
    public record Mapping(
            Class<?> controller, String name, List<String> methods, List<String> prefixes, List<String> paths) {
        boolean isOf(Endpoint endpoint) {
            return (methods.isEmpty() ? List.of("ANY") : methods).contains(endpoint.method())
                    && orRoot(prefixes)
                            .flatMap(prefix -> orRoot(paths).map(path -> plain(prefix + "/" + path)))
                            .anyMatch(plain(endpoint.path())::equals);
        }

        private static Stream<String> orRoot(List<String> paths) {
            return paths.isEmpty() ? Stream.of("") : paths.stream();
        }

        private static String plain(String path) {
            return ("/" + path + "/").replaceAll("/+", "/");
        }
    }

    /**
     * What a document says of one handler.
     *
     * @param statuses those from 400 to 499 of all its failures, declared or not
     */
    public record Found(List<CataloguedError> errors, List<Integer> statuses) {}

    /** A file that cannot be read is warned of and left out, since the rest of the document is still of use. */
    public MappedFailures(List<URL> files, Catalogues catalogues, Consumer<String> warnings) {
        this.catalogues = catalogues;
        for (URL file : files) {
            try (InputStream in = file.openStream()) {
                for (Endpoint endpoint : StoredMap.read(in).endpoints()) {
                    byHandler
                            .computeIfAbsent(endpoint.handler(), first -> new ArrayList<>())
                            .add(endpoint);
                }
            } catch (IOException e) {
                warnings.accept("The OpenAPI document lacks the failures of " + file + ", which cannot be read: "
                        + e.getMessage());
            }
        }
    }

    /** If the mapping matches no handler of its name, it gets the failures of them all. */
    public Found of(Mapping mapping) {
        List<Endpoint> named = byHandler.getOrDefault(mapping.controller().getName() + "#" + mapping.name(), List.of());
        List<Endpoint> exact = named.stream().filter(mapping::isOf).toList();
        List<Failure> failures = (exact.isEmpty() ? named : exact)
                .stream().flatMap(endpoint -> endpoint.failures().stream()).toList();
        return new Found(
                failures.stream().flatMap(this::errorOf).toList(),
                failures.stream()
                        .flatMap(failure -> Stream.ofNullable(failure.status()))
                        .filter(status -> status >= 400 && status <= 499)
                        .distinct()
                        .sorted()
                        .toList());
    }

    /** A status that is not the error's own is a handler's, and so is the body. */
    private Stream<CataloguedError> errorOf(Failure failure) {
        if (failure.domain() == null || failure.code() == null) {
            return Stream.empty();
        }
        return catalogues.withId(new Problem.Identity(failure.domain(), failure.code())).stream()
                .filter(error -> !Policy.isNeverListed(error.kind()))
                .filter(error -> failure.status() == null || failure.status() == error.status());
    }
}
