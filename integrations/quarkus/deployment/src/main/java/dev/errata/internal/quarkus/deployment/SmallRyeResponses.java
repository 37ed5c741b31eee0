package dev.errata.internal.quarkus.deployment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import dev.errata.internal.http.Json;
import dev.errata.internal.openapi.ErrorResponse;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.smallrye.openapi.api.SmallRyeOpenAPI;
import io.smallrye.openapi.model.BaseModel;
import io.smallrye.openapi.runtime.util.ModelUtil;
import java.io.ByteArrayInputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jspecify.annotations.Nullable;

/** Puts error responses into SmallRye's model of a document. */
record SmallRyeResponses(OpenAPI document, Optional<FormatBody> format) {
    private static final String NAME = "errors";

    /** What the team stated for the status is kept. It is copied, since other operations may share it. */
    void add(ErrorResponse errors, APIResponses responses) {
        String status = String.valueOf(errors.status());
        APIResponse response = responses.hasAPIResponse(status)
                ? BaseModel.deepCopy(responses.getAPIResponse(status), APIResponse.class)
                : OASFactory.createAPIResponse();
        Content content = requireNonNullElseGet(response.getContent(), OASFactory::createContent);
        String mediaType = format.isPresent() ? "application/json" : ErrorResponse.MEDIA_TYPE;
        if (response.getRef() != null || content.hasMediaType(mediaType)) {
            return;
        }
        Components parsed = parse(errors);
        APIResponse ours = requireNonNull(parsed.getResponses().get(NAME));
        MediaType body = format.map(own -> OASFactory.createMediaType().schema(own.schema()))
                .orElseGet(() -> ours.getContent().getMediaType(ErrorResponse.MEDIA_TYPE));
        addSchemas(format.isPresent() ? format.get().scanned().getComponents() : parsed);

        response.setContent(content.addMediaType(mediaType, body));
        if (response.getDescription() == null) {
            response.setDescription(errors.description());
        }
        if (response.getHeaders() == null && !errors.headers().isEmpty()) {
            response.setHeaders(ours.getHeaders());
        }
        responses.addAPIResponse(status, response);
    }

    private void addSchemas(@Nullable Components needed) {
        Components all = ModelUtil.components(document);
        if (needed != null && needed.getSchemas() != null) {
            needed.getSchemas().forEach((name, schema) -> {
                if (all.getSchemas() == null || !all.getSchemas().containsKey(name)) {
                    all.addSchema(name, schema);
                }
            });
        }
    }

    /** SmallRye makes a model only of a whole document, so the response is given to it as a component of one. */
    private static Components parse(ErrorResponse errors) {
        Map<String, Object> headers = new LinkedHashMap<>();
        errors.headers()
                .forEach(header -> headers.put(
                        header.name(), Map.of("description", header.description(), "schema", header.schema())));
        Map<String, Object> examples = new LinkedHashMap<>();
        errors.examples().forEach((name, body) -> examples.put(name, Map.of("value", body)));
        Map<String, Object> content =
                Map.of(ErrorResponse.MEDIA_TYPE, Map.of("schema", errors.schema(), "examples", examples));
        Map<String, Object> components = Map.of(
                "schemas",
                errors.components(),
                "responses",
                Map.of(NAME, Map.of("headers", headers, "content", content)));
        byte[] json =
                Json.write(Map.of("openapi", "3.1.0", "components", components)).getBytes(UTF_8);
        return SmallRyeOpenAPI.builder()
                .withConfig(new SmallRyeConfigBuilder().build())
                .enableAnnotationScan(false)
                .enableStandardStaticFiles(false)
                .withCustomStaticFile(() -> new ByteArrayInputStream(json))
                .build()
                .model()
                .getComponents();
    }
}
