package dev.errata.feign;

import dev.errata.Result;
import dev.errata.internal.client.ClientMethod;
import feign.InvocationHandlerFactory;
import feign.Target;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Ends each call as its method says. A failure stays an exception until it has passed through the client's own handler,
 * so that a circuit breaker there counts it and runs its fallback, and a cache does not keep it.
 */
record ClientHandlers(InvocationHandlerFactory own, boolean typed) implements InvocationHandlerFactory {
    /** A default method sends no request of its own, so it ends as it was written. */
    static boolean givesResult(Method method) {
        return method.getReturnType() == Result.class && !method.isDefault();
    }

    @Override
    @SuppressWarnings({"rawtypes", "ReferenceEquality"}) // Feign declares the raw type.
    public InvocationHandler create(Target target, Map<Method, MethodHandler> dispatch) {
        Map<Method, MethodHandler> calls = new LinkedHashMap<>(dispatch);
        Map<Method, ClientMethod> results = new HashMap<>();
        dispatch.forEach((method, call) -> {
            if (!method.isDefault()) {
                ClientMethod client = new ClientMethod(method, typed, ProblemDecoder::isErrorResponse);
                calls.put(method, around(call, client, givesResult(method)));
                if (givesResult(method)) {
                    results.put(method, client);
                }
            }
        });
        InvocationHandler handler = own.create(target, calls);
        if (results.isEmpty()) {
            return handler;
        }
        return (proxy, method, arguments) -> {
            // Feign's handler knows an equal client by the class of its handler, which this one hides.
            if (method.getDeclaringClass() == Object.class && method.getName().equals("equals")) {
                return proxy == arguments[0];
            }
            try {
                return handler.invoke(proxy, method, arguments);
            } catch (Exception e) {
                ClientMethod client = results.get(method);
                if (client == null) {
                    throw e;
                }
                return client.failureFor(e);
            }
        };
    }

    private static MethodHandler around(MethodHandler call, ClientMethod client, boolean givesResult) {
        return arguments -> {
            try {
                Object body = call.invoke(arguments);
                // It is a result already if the capability was added twice.
                return givesResult && !(body instanceof Result<?>) ? Result.ok(body) : body;
            } catch (RuntimeException e) {
                throw client.exceptionFor(e);
            }
        };
    }
}
