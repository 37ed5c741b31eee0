package dev.errata.internal.spring.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.errata.Kind;
import dev.errata.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One error of a catalogue.
 *
 * @param retryAfter the name of the field that gives that header
 * @param schema the JSON Schema of its problem's {@code fields}
 */
record CataloguedError(
        Problem.Identity id,
        String name,
        Kind kind,
        int status,
        String template,
        @Nullable String docs,
        @Nullable String retryAfter,
        List<Field> fields,
        List<Problem.Identity> parents,
        JsonNode schema) {
    record Field(String name, String type, boolean sensitive) {}

    /** Whether a client sees only a bare 500. */
    boolean isBare() {
        return kind == Kind.UNKNOWN;
    }
}
