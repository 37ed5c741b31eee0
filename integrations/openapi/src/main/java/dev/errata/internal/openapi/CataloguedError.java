package dev.errata.internal.openapi;

import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.internal.edge.Policy;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One error of a catalogue.
 *
 * @param interfaceName the canonical name of its declaration, which a catalogue from 0.1.0 lacks
 * @param domainClass the name of the class that was generated for its domain
 * @param hint the template that tells a person what to do
 * @param retryAfter the name of the field that gives that header
 * @param adopts the binary names of the exception classes that it adopts
 * @param when the condition on which it adopts them, as {@code property=value}
 * @param schema what its problem's {@code fields} holds
 * @param records the {@code @ErrorData} records that the schema refers to, by type
 */
public record CataloguedError(
        Problem.Identity id,
        String name,
        @Nullable String interfaceName,
        String domainClass,
        Kind kind,
        int status,
        String template,
        @Nullable String hint,
        @Nullable String docs,
        @Nullable String retryAfter,
        List<Field> fields,
        List<Problem.Identity> parents,
        List<String> adopts,
        @Nullable String when,
        ValueSchema schema,
        Map<String, ValueSchema> records) {
    /** A field as it was declared. */
    public record Field(String name, String type, boolean sensitive) {}

    /** Returns the binary name of its generated exception class. */
    public String exceptionClass() {
        return domainClass + "$" + name + "Exception";
    }

    boolean isBare() {
        return Policy.isBare(kind);
    }
}
