package dev.errata.jakarta.rest;

import dev.errata.internal.input.ResourceMethods;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.GenericEntity;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Providers;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.ParameterizedType;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the response for an {@code Ok} what it would have been had the method returned the value itself. */
final class OkValues {
    private OkValues() {}

    static void unwrap(@Nullable Object value, ContainerResponseContext response) {
        if (value instanceof Response own) {
            adopt(own, response);
        } else if (value != null
                && response.getEntityType() instanceof ParameterizedType result
                && result.getActualTypeArguments()[0] instanceof ParameterizedType declared) {
            response.setEntity(new GenericEntity<>(value, declared));
        } else {
            response.setEntity(value);
            if (value == null && response.getStatus() == 200) {
                response.setStatus(204);
            }
        }
    }

    static void adopt(Response own, ContainerResponseContext response) {
        response.setStatusInfo(own.getStatusInfo());
        response.setEntity(own.getEntity());
        response.getHeaders().putAll(own.getHeaders());
    }

    /**
     * Jersey chooses a media type by the declared class, and treats a {@code Result} as it does an {@code Object} or a
     * {@code Response}. For those it looks at the entity only if no writer of objects names a type.
     */
    static boolean mayHaveWrongType(@Nullable Object value, ContainerResponseContext response) {
        // A Result that a Response holds has no generic type, and that Response may have stated a media type.
        return response.getEntityType() instanceof ParameterizedType result
                && !(value instanceof Response own && own.getMediaType() != null)
                && (!List.of(Object.class, Response.class).contains(result.getActualTypeArguments()[0])
                        || MediaType.APPLICATION_OCTET_STREAM_TYPE.equals(response.getMediaType()));
    }

    /** With no {@code @Produces}, the framework has chosen a media type that suits the {@code Result}, not its value. */
    static void chooseMediaType(
            ContainerRequestContext request, ContainerResponseContext response, ResourceInfo resource, Providers all) {
        if (statesMediaType(resource)) {
            return;
        }
        for (MediaType accepted : request.getAcceptableMediaTypes()) {
            MessageBodyWriter<?> writer = all.getMessageBodyWriter(
                    response.getEntityClass(), response.getEntityType(), response.getEntityAnnotations(), accepted);
            if (writer != null) {
                Stream.concat(Stream.of(accepted), typesWrittenBy(writer).filter(accepted::isCompatible))
                        .filter(type -> !type.isWildcardType() && !type.isWildcardSubtype())
                        .findFirst()
                        .ifPresent(type -> response.getHeaders()
                                .putSingle("Content-Type", new MediaType(type.getType(), type.getSubtype())));
                return;
            }
        }
    }

    private static boolean statesMediaType(ResourceInfo resource) {
        return Stream.<AnnotatedElement>concat(
                        ResourceMethods.declarationsOf(resource.getResourceMethod()),
                        ResourceMethods.typesOf(resource.getResourceClass()))
                .anyMatch(element -> element.isAnnotationPresent(Produces.class));
    }

    private static Stream<MediaType> typesWrittenBy(MessageBodyWriter<?> writer) {
        return Stream.ofNullable(writer.getClass().getAnnotation(Produces.class))
                .flatMap(produces -> Stream.of(produces.value()))
                .flatMap(list -> Stream.of(list.split(",")))
                .map(type -> MediaType.valueOf(type.strip()));
    }
}
