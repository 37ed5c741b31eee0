package dev.errata.internal.spring.client;

import dev.errata.Result;
import dev.errata.internal.client.ResultType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.web.client.RestClient;
import org.springframework.web.service.invoker.HttpExchangeAdapter;
import org.springframework.web.service.invoker.ReactorHttpExchangeAdapter;

/**
 * Stands before a part of a Spring client that reads bodies. Asked for a {@code Result<T>}, it asks that part for a
 * {@code T}, so that the application's own converters read it, and gives an {@code Ok}.
 */
public record ResultBodies(Object target) implements InvocationHandler {
    /** The methods whose last argument is the type of the response's one body. */
    private static final Set<String> READERS = Set.of("exchangeForBody", "exchangeForBodyMono", "body", "bodyToMono");

    public static HttpExchangeAdapter before(HttpExchangeAdapter adapter) {
        return adapter instanceof ReactorHttpExchangeAdapter reactive
                ? before(ReactorHttpExchangeAdapter.class, reactive)
                : before(HttpExchangeAdapter.class, adapter);
    }

    static <T> T before(Class<T> type, T target) {
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new ResultBodies(target)));
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A fluent method returns the request itself.
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given) throws Throwable {
        Object[] arguments = given == null ? new Object[0] : given;
        Type value = valueAskedFor(method, arguments).orElse(null);
        if (value == null) {
            Object result = AopUtils.invokeJoinpointUsingReflection(target, method, arguments);
            if (result instanceof RestClient.ResponseSpec response) {
                return before(RestClient.ResponseSpec.class, response);
            }
            return result == target ? proxy : result;
        }
        // No converter need know a body that is not wanted.
        boolean wanted = value != Void.class;
        arguments[arguments.length - 1] = ParameterizedTypeReference.forType(wanted ? value : byte[].class);
        Object body = AopUtils.invokeJoinpointUsingReflection(target, method, arguments);
        return method.getName().endsWith("Mono") && body != null
                ? ReactiveCalls.map(body, read -> ok(wanted ? read : null))
                : ok(wanted ? body : null);
    }

    private Optional<Type> valueAskedFor(Method method, Object[] arguments) {
        // A request has a method named body too.
        return READERS.contains(method.getName())
                        && !(target instanceof RestClient.RequestBodySpec)
                        && arguments[arguments.length - 1] instanceof ParameterizedTypeReference<?> asked
                ? ResultType.valueOf(asked.getType())
                : Optional.empty();
    }

    @SuppressWarnings("NullAway") // It does not read the nullness of type arguments.
    static Result<@Nullable Object> ok(@Nullable Object value) {
        return Result.ok(value);
    }
}
