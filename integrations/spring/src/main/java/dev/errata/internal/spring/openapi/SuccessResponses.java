package dev.errata.internal.spring.openapi;

import com.fasterxml.jackson.annotation.JsonView;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.utils.SpringDocAnnotationsUtils;
import org.springframework.web.method.HandlerMethod;

/** Gives an endpoint that returns {@code Result<T>} the schema of {@code T}, and one that returns {@code Err} none. */
final class SuccessResponses {
    private SuccessResponses() {}

    /** Replaces only the schema that springdoc made for the declared type, and so none that the team stated. */
    static void unwrap(HandlerMethod endpoint, ApiResponses responses, Components components, SpecVersion version) {
        ReturnType returned = ReturnType.of(endpoint.getMethod(), endpoint.getBeanType());
        if (!returned.isOutcome()) {
            return;
        }
        JsonView view = endpoint.getMethodAnnotation(JsonView.class);
        Function<Type, Schema<?>> schemaOf = type -> SpringDocAnnotationsUtils.extractSchema(
                components, type, view, endpoint.getMethod().getAnnotations(), version);
        Schema<?> wrapped = schemaOf.apply(returned.declared());
        Schema<?> value = returned.value().hasRawClass(Void.class) ? null : schemaOf.apply(returned.value());
        for (ApiResponse response : responses.values()) {
            Content content = response.getContent();
            if (content == null) {
                continue;
            }
            if (value == null
                    && content.values().removeIf(media -> Objects.equals(media.getSchema(), wrapped))
                    && content.isEmpty()) {
                response.setContent(null);
            }
            content.values().forEach(media -> replace(wrapped, value, media));
        }
    }

    /** Where several methods share a path, springdoc has made a {@code oneOf} of what they return. */
    private static void replace(Schema<?> wrapped, @Nullable Schema<?> value, MediaType media) {
        Schema<?> schema = media.getSchema();
        if (Objects.equals(schema, wrapped)) {
            media.setSchema(value);
        } else if (schema != null
                && schema.getOneOf() != null
                && schema.getOneOf().remove(wrapped)) {
            List<?> options = schema.getOneOf();
            if (value != null && !options.contains(value)) {
                schema.addOneOfItem(value);
            }
            if (options.size() == 1) {
                media.setSchema(schema.getOneOf().get(0));
            }
        }
    }
}
