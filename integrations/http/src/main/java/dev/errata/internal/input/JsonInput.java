package dev.errata.internal.input;

import dev.errata.Errors;
import dev.errata.http.InvalidRequest.Violation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The application's JSON, in whichever versions of Jackson it has: the names of members, and what is wrong in a body. */
public final class JsonInput implements Naming {
    private final Function<Class<?>, @Nullable Object> mappers;
    private volatile @Nullable List<JsonLibrary> libraries;

    /** Takes a function that gives the application's mapper of a class, or null. It is not asked until it is needed. */
    public JsonInput(Function<Class<?>, @Nullable Object> mappers) {
        this.mappers = mappers;
    }

    @Override
    public Optional<Property> property(Class<?> type, @Nullable Object bean, String javaName) {
        return libraries().stream().findFirst().flatMap(json -> json.property(type, bean, javaName));
    }

    /** Returns the violation if Jackson's exception is in the chain, and blames the JSON that it read. */
    public Optional<Violation> violationIn(Throwable thrown) {
        return Errors.findAll(thrown, Throwable.class).stream()
                .flatMap(cause -> libraries().stream().flatMap(json -> json.violationIn(cause).stream()))
                .findFirst();
    }

    /** The one that reads the application's bodies comes first. */
    private List<JsonLibrary> libraries() {
        List<JsonLibrary> found = libraries;
        if (found == null) {
            found = new ArrayList<>();
            if (Violations.canLoad("tools.jackson.databind.ObjectMapper")) {
                found.add(JacksonThree.of(mappers));
            }
            if (Violations.canLoad("com.fasterxml.jackson.databind.ObjectMapper")) {
                found.add(JacksonTwo.of(mappers));
            }
            found.sort(Comparator.comparing(json -> !json.isConfigured()));
            libraries = found;
        }
        return found;
    }
}
