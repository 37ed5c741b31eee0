package dev.errata.internal.spring.input;

import dev.errata.http.InvalidRequest.Violation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is needed of Jackson, whose versions 2 and 3 share no classes. */
interface JsonLibrary {
    /**
     * One property of a bean.
     *
     * @param name in JSON, which is empty if its members are written in its place
     * @param innermostClass its declared class, or that of its elements
     */
    record Property(String name, @Nullable Object value, Class<?> innermostClass) {}

    /** Whether the application has a mapper of this version as a bean. */
    boolean isConfigured();

    Optional<Property> property(Class<?> type, @Nullable Object bean, String javaName);

    /** Returns the violation if the exception says that well-formed JSON does not fit at one place. */
    Optional<Violation> mismatchIn(Throwable thrown);

    /** Returns one step of a path, from a member's name or else an element's index. */
    static String step(@Nullable String name, int index) {
        return name != null ? name : "[" + (index < 0 ? "" : index) + "]";
    }
}
