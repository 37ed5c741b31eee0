package dev.errata.internal.quarkus.deployment;

import static jakarta.ws.rs.core.MediaType.TEXT_PLAIN_TYPE;
import static jakarta.ws.rs.core.MediaType.WILDCARD_TYPE;

import io.quarkus.resteasy.reactive.common.deployment.JsonDefaultProducersHandler;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.jandex.DotName;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.Type;
import org.jboss.resteasy.reactive.common.ResteasyReactiveConfig;
import org.jboss.resteasy.reactive.common.processor.DefaultProducesHandler;

/**
 * Gives a {@code Result<T>} with no {@code @Produces} the media types that {@code T} would have.
 *
 * @param writesJson whether the application has an extension for JSON
 */
record ResultMediaTypes(boolean writesJson) implements DefaultProducesHandler {
    private record Returning(
            Type nonAsyncReturnType, DotName httpMethod, IndexView index, ResteasyReactiveConfig config)
            implements Context {}

    @Override
    public List<MediaType> handle(Context method) {
        if (!method.nonAsyncReturnType().name().equals(ReturnTypes.RESULT)) {
            return List.of();
        }
        Type value = ReturnTypes.valueIn(method.nonAsyncReturnType());
        if (value.name().equals(DotName.STRING_NAME)) {
            return method.config().isSingleDefaultProduces()
                    ? List.of(TEXT_PLAIN_TYPE)
                    : List.of(TEXT_PLAIN_TYPE, WILDCARD_TYPE);
        }
        return writesJson
                ? new JsonDefaultProducersHandler()
                        .handle(new Returning(value, method.httpMethod(), method.index(), method.config()))
                : List.of();
    }
}
