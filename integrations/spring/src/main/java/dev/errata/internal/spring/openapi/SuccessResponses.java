package dev.errata.internal.spring.openapi;

import com.fasterxml.jackson.annotation.JsonView;
import dev.errata.Err;
import dev.errata.Result;
import dev.errata.internal.spring.answer.Returned;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.springdoc.core.utils.SpringDocAnnotationsUtils;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpEntity;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.method.HandlerMethod;

/** Gives an endpoint that returns {@code Result<T>} the schema of {@code T}, and one that returns {@code Err} none. */
final class SuccessResponses {
    private static final List<Class<?>> WRAPPERS = List.of(
            HttpEntity.class,
            Future.class,
            CompletionStage.class,
            Callable.class,
            DeferredResult.class,
            WebAsyncTask.class);

    private SuccessResponses() {}

    /** Replaces only the schema that springdoc made for the declared type, and so none that the team stated. */
    static void unwrap(HandlerMethod endpoint, ApiResponses responses, Components components, SpecVersion version) {
        Type declared =
                GenericTypeResolver.resolveType(endpoint.getMethod().getGenericReturnType(), endpoint.getBeanType());
        ResolvableType outcome = insideWrappers(ResolvableType.forType(declared));
        boolean isErr = Err.class.isAssignableFrom(outcome.toClass());
        if (!isErr && !Result.class.isAssignableFrom(outcome.toClass())) {
            return;
        }
        JsonView view = endpoint.getMethodAnnotation(JsonView.class);
        Function<Type, Schema<?>> schemaOf = type -> SpringDocAnnotationsUtils.extractSchema(
                components, type, view, endpoint.getMethod().getAnnotations(), version);
        Schema<?> wrapped = schemaOf.apply(declared);
        ResolvableType value = Returned.unwrapType(outcome, SuccessResponses::isWrapper);
        boolean empty = isErr || value.toClass() == Void.class;
        for (ApiResponse response : responses.values()) {
            Content content = response.getContent();
            if (content == null) {
                continue;
            }
            if (!empty) {
                content.values().stream()
                        .filter(media -> Objects.equals(media.getSchema(), wrapped))
                        .forEach(media -> media.setSchema(schemaOf.apply(value.getType())));
            } else if (content.values().removeIf(media -> Objects.equals(media.getSchema(), wrapped))
                    && content.isEmpty()) {
                response.setContent(null);
            }
        }
    }

    private static ResolvableType insideWrappers(ResolvableType type) {
        return isWrapper(type.toClass()) ? insideWrappers(type.getGeneric(0)) : type;
    }

    private static boolean isWrapper(Class<?> type) {
        return type.getName().equals("reactor.core.publisher.Mono")
                || WRAPPERS.stream().anyMatch(wrapper -> wrapper.isAssignableFrom(type));
    }
}
