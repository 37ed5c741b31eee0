package dev.errata.http;

import dev.errata.Kind;
import dev.errata.annotations.ErrorData;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import java.util.List;

/**
 * A request that failed validation, could not be read, or has a value of the wrong type. A client finds it with {@code
 * RequestErrors.asInvalidRequest(err)}.
 */
@ErrorDomain(name = "dev.errata", className = "RequestErrors")
@ErrorType(kind = Kind.INVALID_ARGUMENT, message = "the request is invalid")
public interface InvalidRequest {
    /** Returns what is wrong, which is never empty. */
    List<Violation> violations();

    /**
     * One thing that is wrong.
     *
     * @param field as the client wrote it, such as {@code pets[0].birth_date}, or empty for the request as a whole
     * @param constraint the name of the rule that it breaks, such as {@code NotBlank}
     * @param message for people to read
     */
    @ErrorData
    record Violation(String field, String constraint, String message) {}
}
