package dev.errata.internal.spring.openapi;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.errata.Err;
import dev.errata.Result;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import org.springframework.core.GenericTypeResolver;
import org.springframework.http.HttpEntity;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;

/**
 * What an endpoint or a handler is declared to return.
 *
 * @param body what is inside any entities and futures, a team's own subclasses of those included
 */
record ReturnType(Type declared, JavaType body) {
    private static final List<Class<?>> WRAPPERS = List.of(
            HttpEntity.class,
            Future.class,
            CompletionStage.class,
            Callable.class,
            DeferredResult.class,
            WebAsyncTask.class);

    static ReturnType of(Method method, Class<?> bean) {
        Type declared = GenericTypeResolver.resolveType(method.getGenericReturnType(), bean);
        return new ReturnType(
                declared, insideWrappers(TypeFactory.defaultInstance().constructType(declared)));
    }

    boolean isOutcome() {
        return body.isTypeOrSubTypeOf(Result.class) || body.isTypeOrSubTypeOf(Err.class);
    }

    /** Returns the type of what a success sends, which is {@code Void} for an {@code Err}. */
    JavaType value() {
        JavaType value = body;
        while (value.isTypeOrSubTypeOf(Result.class)) {
            value = insideWrappers(value.findSuperType(Result.class).containedTypeOrUnknown(0));
        }
        return value.isTypeOrSubTypeOf(Err.class)
                ? TypeFactory.defaultInstance().constructType(Void.class)
                : value;
    }

    private static JavaType insideWrappers(JavaType type) {
        if (type.getRawClass().getName().equals("reactor.core.publisher.Mono")) {
            return insideWrappers(type.containedTypeOrUnknown(0));
        }
        return WRAPPERS.stream()
                .filter(type::isTypeOrSubTypeOf)
                .findFirst()
                .map(wrapper -> insideWrappers(type.findSuperType(wrapper).containedTypeOrUnknown(0)))
                .orElse(type);
    }
}
