package dev.errata.internal.openapi;

import dev.errata.Problem;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The response of an operation for the errors of one status. Schemas and examples are JSON objects.
 *
 * @param schema the schema of its content, of the type {@link #MEDIA_TYPE}
 * @param examples a body for each error, by the name of the error's schema
 * @param components the schemas that the document must have for it, by name
 */
public record ErrorResponse(
        int status,
        List<CataloguedError> errors,
        String description,
        List<Header> headers,
        Map<String, Object> schema,
        Map<String, Object> examples,
        Map<String, Map<String, Object>> components) {
    public static final String MEDIA_TYPE = "application/problem+json";

    /** A header that some of the errors have. */
    public record Header(String name, String description, Map<String, Object> schema) {}

    /** Returns the responses for an operation's errors, in order of status. The errors may repeat, in any order. */
    public static List<ErrorResponse> allOf(
            Collection<CataloguedError> errors, Catalogues catalogues, Dialect dialect) {
        return errors.stream()
                .distinct()
                .sorted(Comparator.comparing(CataloguedError::id, Catalogues.ORDER))
                .collect(Collectors.groupingBy(CataloguedError::status, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(ofOneStatus -> of(ofOneStatus, catalogues, dialect))
                .toList();
    }

    /** Returns the standard phrase for a status from 400 to 599. */
    public static String descriptionOf(int status) {
        return String.valueOf(Problem.ofStatus(status).toMap().getOrDefault("title", "Status " + status));
    }

    private static ErrorResponse of(List<CataloguedError> errors, Catalogues catalogues, Dialect dialect) {
        Map<String, Object> examples = new LinkedHashMap<>();
        Map<String, Map<String, Object>> components = new LinkedHashMap<>();
        for (CataloguedError error : errors) {
            Object example =
                    ProblemExamples.of(error, catalogues.ancestorsOf(error)).toMap();
            examples.put(SchemaNames.of(error), example);
            components.putAll(new ProblemSchemas(dialect).of(error, example));
        }
        int status = errors.get(0).status();
        return new ErrorResponse(
                status,
                errors,
                descriptionOf(status),
                errors.stream().anyMatch(error -> error.retryAfter() != null && !error.isBare())
                        ? List.of(new Header(
                                "Retry-After", "The seconds to wait before trying again", dialect.of("integer")))
                        : List.of(),
                dialect.oneOf(examples.keySet().stream()),
                examples,
                components);
    }
}
