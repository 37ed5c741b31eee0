package dev.errata.internal.openapi;

import static dev.errata.internal.openapi.ErrorResponse.MEDIA_TYPE;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.errata.internal.edge.BodyFormat;
import dev.errata.internal.edge.Renderer;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts error responses into Swagger's model of a document. Only this class and {@link FormatContent} need Swagger and Jackson 2.
 *
 * @param renderer what makes the answers, and so knows their format
 */
public record SwaggerResponses(Catalogues catalogues, Components components, SpecVersion version, Renderer renderer) {
    /** Examples are given to the model as trees, since its writer would drop the nulls of a map. */
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Content that we added. It remembers its errors, since several methods on one path share an operation. */
    public static final class OurContent extends MediaType {
        private final transient List<CataloguedError> errors;

        OurContent(List<CataloguedError> errors) {
            this.errors = errors;
        }
    }

    /**
     * Adds the errors to those that the operation has, except under a status whose problem the team described. Each
     * of the statuses that is then missing gets a response that says nothing of its body.
     */
    public void add(List<CataloguedError> errors, List<Integer> statuses, ApiResponses responses) {
        List<CataloguedError> all = new ArrayList<>(errors);
        for (ApiResponse response : responses.values()) {
            if (problemOf(response) instanceof OurContent earlier) {
                all.addAll(earlier.errors);
            }
        }
        Dialect dialect = version == SpecVersion.V31 ? Dialect.OPENAPI_3_1 : Dialect.OPENAPI_3_0;
        for (ErrorResponse ours : ErrorResponse.allOf(all, catalogues, dialect)) {
            String status = String.valueOf(ours.status());
            ApiResponse stated = responses.getOrDefault(status, new ApiResponse());
            if (stated.get$ref() == null && !isTeamsOwn(problemOf(stated), responses)) {
                responses.addApiResponse(status, merged(ours, stated));
            }
        }
        statuses.forEach(status -> responses.putIfAbsent(
                String.valueOf(status), new ApiResponse().description(ErrorResponse.descriptionOf(status))));
    }

    /** Under a status that was stated with no content, springdoc repeats the success, maybe with the format's media type. */
    private boolean isTeamsOwn(@Nullable MediaType stated, ApiResponses responses) {
        return stated != null
                && !(stated instanceof OurContent)
                && responses.entrySet().stream()
                        .filter(response ->
                                renderer.format() != null && response.getKey().startsWith("2"))
                        .map(success -> problemOf(success.getValue()))
                        .noneMatch(
                                success -> success != null && Objects.equals(success.getSchema(), stated.getSchema()));
    }

    private String mediaType() {
        return renderer.format() == null
                ? MEDIA_TYPE
                : renderer.format().format().mediaType();
    }

    private @Nullable MediaType problemOf(ApiResponse response) {
        return response.getContent() == null ? null : response.getContent().get(mediaType());
    }

    /** The team's own response is copied and not changed, since other operations may share it. */
    private ApiResponse merged(ErrorResponse ours, ApiResponse stated) {
        ApiResponse response = new ApiResponse()
                .description(requireNonNullElse(stated.getDescription(), ours.description()))
                .content(new Content())
                .links(stated.getLinks())
                .extensions(stated.getExtensions());
        ours.headers()
                .forEach(header -> response.addHeaderObject(
                        header.name(),
                        new Header().description(header.description()).schema(schemaOf(header.schema()))));
        Optional.ofNullable(stated.getHeaders()).ifPresent(headers -> headers.forEach(response::addHeaderObject));
        Optional.ofNullable(stated.getContent()).ifPresent(response.getContent()::putAll);
        BodyFormat<?> format = renderer.format();
        response.getContent()
                .addMediaType(
                        mediaType(),
                        format == null
                                ? contentOf(ours)
                                : contentOf(ours, new FormatContent(format, renderer.faults())));
        return response;
    }

    private MediaType contentOf(ErrorResponse ours) {
        ours.components().forEach((name, schema) -> components.addSchemas(name, schemaOf(schema)));
        MediaType content = new OurContent(ours.errors()).schema(schemaOf(ours.schema()));
        ours.examples().forEach((name, body) -> content.addExamples(name, new Example().value(JSON.valueToTree(body))));
        return content;
    }

    private MediaType contentOf(ErrorResponse ours, FormatContent format) {
        MediaType content = new OurContent(ours.errors()).schema(format.schemaIn(components, version));
        for (CataloguedError error : ours.errors()) {
            format.exampleOf(ProblemExamples.of(error, catalogues.ancestorsOf(error)))
                    .ifPresent(body -> content.addExamples(SchemaNames.of(error), new Example().value(body)));
        }
        return content;
    }

    private Schema<Object> schemaOf(Map<String, Object> json) {
        return schemaOf(JSON.<JsonNode>valueToTree(json));
    }

    /** Swagger's own reader will not do: for version 3.0 it makes an object of a value that may be anything. */
    private Schema<Object> schemaOf(JsonNode json) {
        Schema<Object> schema = version == SpecVersion.V31 ? new JsonSchema() : new Schema<>();
        json.properties().forEach(member -> set(schema, member.getKey(), member.getValue()));
        return schema;
    }

    private void set(Schema<Object> schema, String keyword, JsonNode value) {
        switch (keyword) {
            case "type" -> {
                // Springdoc drops the schemas that an array refers to unless it has a set of types, even for 3.0.
                (value.isArray() ? value : List.of(value)).forEach(type -> schema.addType(type.asText()));
                if (version != SpecVersion.V31) {
                    schema.setType(value.asText());
                }
            }
            case "$ref" -> schema.set$ref(value.asText());
            case "description" -> schema.setDescription(value.asText());
            case "nullable" -> schema.setNullable(value.asBoolean());
            case "const" -> schema.setConst(JSON.convertValue(value, Object.class));
            case "enum" -> value.forEach(item -> schema.addEnumItemObject(JSON.convertValue(item, Object.class)));
            case "required" -> value.forEach(name -> schema.addRequiredItem(name.asText()));
            case "properties" ->
                value.properties().forEach(member -> schema.addProperty(member.getKey(), schemaOf(member.getValue())));
            case "additionalProperties" ->
                schema.setAdditionalProperties(value.isBoolean() ? value.asBoolean() : schemaOf(value));
            case "items" -> schema.setItems(schemaOf(value));
            case "anyOf" -> value.forEach(option -> schema.addAnyOfItem(schemaOf(option)));
            case "oneOf" -> value.forEach(option -> schema.addOneOfItem(schemaOf(option)));
            case "example" -> schema.setExample(value);
            case "examples" -> value.forEach(schema::addExample);
            default -> throw new IllegalArgumentException("no schema of an error has the keyword " + keyword);
        }
    }
}
