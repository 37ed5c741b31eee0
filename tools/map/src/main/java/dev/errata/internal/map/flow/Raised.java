package dev.errata.internal.map.flow;

import dev.errata.internal.openapi.CataloguedError;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One sort of failure, wherever it is made.
 *
 * @param exception the internal name of its class
 * @param error the declared error that it is, if any
 * @param status the constant that was given to one of the frameworks' exceptions, if any
 */
public record Raised(
        String exception,
        @Nullable CataloguedError error,
        @Nullable Integer status) {
    /** An error compares by its every part, which is slow, and there is one object for each. */
    @Override
    public int hashCode() {
        return Objects.hash(exception, error == null ? null : error.id(), status);
    }
}
