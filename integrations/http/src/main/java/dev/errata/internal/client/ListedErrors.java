package dev.errata.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errata.internal.http.Json;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.internal.model.ErrorFacts;
import dev.errata.internal.model.LoadedErrors;
import dev.errata.spi.Declared;
import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds which error of a method's list a received one is.
 *
 * <p>Reflection cannot see {@code @ErrorDomain}, so the name of what was generated for a listed interface comes from
 * the domain's catalogue on our own class path. The wire only says which catalogue to read: a class is loaded if it
 * lies beside a listed interface, and is initialised if it is that interface's own record.
 */
final class ListedErrors {
    private static final Pattern DOMAIN_NAME = Pattern.compile("[\\p{L}\\p{N}_.-]{1,200}");

    private final List<Class<?>> interfaces;

    /** Holds only domains that have a catalogue, so that a server cannot make it grow. */
    private final Map<String, List<ErrorDefinition>> byDomain = new ConcurrentHashMap<>();

    ListedErrors(List<Class<?>> interfaces) {
        this.interfaces = interfaces;
    }

    /** Returns a record of the error itself if that is listed, else of its nearest listed ancestor, else null. */
    @Nullable
    Declared nearestTo(ErrorFacts received) {
        return received.ids().stream()
                .flatMap(id ->
                        in(id.domain()).stream().filter(listed -> listed.id().equals(id)))
                .reduce((nearest, next) -> next.countsAs(nearest) ? next : nearest)
                .map(ErrorDefinition::prototype)
                .orElse(null);
    }

    private List<ErrorDefinition> in(String domain) {
        List<ErrorDefinition> known = byDomain.get(domain);
        if (known != null) {
            return known;
        }
        List<ErrorDefinition> found = new ArrayList<>();
        boolean catalogued = false;
        for (Class<?> listed : DOMAIN_NAME.matcher(domain).matches() ? interfaces : List.<Class<?>>of()) {
            try {
                for (URL catalogue : cataloguesOf(domain, listed.getClassLoader())) {
                    catalogued = true;
                    found.addAll(definitionsOf(listed, generatedClassIn(catalogue)));
                }
            } catch (IOException | ClassNotFoundException | LinkageError unreadable) {
                System.getLogger("dev.errata.http")
                        .log(Level.WARNING, "Cannot find the exception class of " + listed.getName(), unreadable);
            }
        }
        if (catalogued) {
            byDomain.put(domain, found);
        }
        return found;
    }

    private static List<URL> cataloguesOf(String domain, @Nullable ClassLoader loader) throws IOException {
        return loader == null
                ? List.of()
                : Collections.list(loader.getResources("META-INF/errata/" + domain + ".json"));
    }

    private static String generatedClassIn(URL catalogue) throws IOException {
        try (InputStream in = catalogue.openStream()) {
            return String.valueOf(
                    Json.readObject(new String(in.readAllBytes(), UTF_8)).get("class"));
        }
    }

    /** Returns the interface's definition, or none if that class was generated for other errors. */
    private static List<ErrorDefinition> definitionsOf(Class<?> listed, String generated)
            throws ClassNotFoundException {
        String packageName = generated.substring(0, Math.max(0, generated.lastIndexOf('.')));
        if (!packageName.equals(listed.getPackageName())) {
            return List.of();
        }
        ClassLoader loader = listed.getClassLoader();
        for (Class<?> nested : Class.forName(generated, false, loader).getDeclaredClasses()) {
            // A generated record's first interface is the one that declares it.
            if (nested.isRecord() && nested.getInterfaces()[0] == listed) {
                String exception = nested.getName().replaceFirst("Error$", "Exception");
                ErrorDefinition definition = LoadedErrors.carriedBy(Class.forName(exception, false, loader));
                return definition == null ? List.of() : List.of(definition);
            }
        }
        return List.of();
    }
}
