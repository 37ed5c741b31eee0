package dev.errata.http;

import dev.errata.Err;
import org.jspecify.annotations.Nullable;

/**
 * Turns a foreign exception into a declared error. It is asked only about a failure with no lead error.
 *
 * <pre>{@code
 * ErrorMapper mapper = thrown -> thrown instanceof DuplicateKeyException ? ERR_TAKEN : null;
 * }</pre>
 */
@FunctionalInterface
public interface ErrorMapper {
    /**
     * Returns the error for one exception, or null to pass. Each exception in the chain is offered in turn, the
     * outermost first, and the failure becomes the cause of the error. A mapper that throws is logged and passed over.
     */
    @Nullable
    Err map(Throwable thrown);
}
