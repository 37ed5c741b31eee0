package dev.errata.internal.spring.openapi;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.errata.Problem;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Describes errors as the responses of an operation, one for each status. */
final class ErrorResponses {
    private static final String PROBLEM = "application/problem+json";

    private final Catalogues catalogues;
    private final Dialect dialect;

    ErrorResponses(Catalogues catalogues, Dialect dialect) {
        this.catalogues = catalogues;
        this.dialect = dialect;
    }

    /** Adds the errors of these interfaces, and their descendants. */
    void add(List<Class<?>> interfaces, ApiResponses responses, Components components) {
        catalogues.coveredBy(interfaces).stream()
                .collect(Collectors.groupingBy(
                        error -> String.valueOf(error.status()), TreeMap::new, Collectors.toList()))
                .forEach((status, errors) -> {
                    ApiResponse stated = responses.get(status);
                    if (stated == null || !describesProblems(stated)) {
                        responses.addApiResponse(status, responseOf(errors, stated, components));
                    }
                });
    }

    private static boolean describesProblems(ApiResponse stated) {
        return stated.get$ref() != null
                || (stated.getContent() != null && stated.getContent().containsKey(PROBLEM));
    }

    /** The team's own response for the status is copied and not changed, since other operations may share it. */
    private ApiResponse responseOf(List<CataloguedError> errors, @Nullable ApiResponse stated, Components components) {
        ApiResponse response =
                new ApiResponse().description(descriptionOf(errors)).content(new Content());
        if (errors.stream().anyMatch(error -> error.retryAfter() != null && !error.isBare())) {
            response.addHeaderObject(
                    "Retry-After",
                    new Header()
                            .description("The seconds to wait before trying again")
                            .schema(dialect.of("integer")));
        }
        if (stated != null) {
            response.description(requireNonNullElse(stated.getDescription(), response.getDescription()))
                    .links(stated.getLinks())
                    .extensions(stated.getExtensions());
            Optional.ofNullable(stated.getHeaders()).ifPresent(headers -> headers.forEach(response::addHeaderObject));
            Optional.ofNullable(stated.getContent()).ifPresent(response.getContent()::putAll);
        }
        response.getContent().addMediaType(PROBLEM, contentOf(errors, components));
        return response;
    }

    private static String descriptionOf(List<CataloguedError> errors) {
        int status = errors.get(0).status();
        return String.valueOf(Problem.ofStatus(status).toMap().getOrDefault("title", "Status " + status));
    }

    private MediaType contentOf(List<CataloguedError> errors, Components components) {
        MediaType content = new MediaType();
        Map<String, Schema<Object>> options = new LinkedHashMap<>();
        for (CataloguedError error : errors) {
            String name = SchemaNames.of(error);
            JsonNode example = ProblemExamples.of(error, catalogues.ancestorsOf(error));
            Schema<Object> schema = new ProblemSchemas(dialect).of(error, components);
            dialect.giveExample(schema, example);
            components.addSchemas(name, schema);
            options.put(name, dialect.reference(name));
            content.addExamples(name, new Example().value(example));
        }
        Schema<Object> any = dialect.anything();
        options.values().forEach(any::addOneOfItem);
        return content.schema(options.size() == 1 ? options.values().iterator().next() : any);
    }
}
