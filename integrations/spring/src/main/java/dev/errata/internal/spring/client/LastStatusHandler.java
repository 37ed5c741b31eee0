package dev.errata.internal.spring.client;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.springframework.aop.support.AopUtils;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestTemplate;

/**
 * Keeps our status handler last in a {@code RestClient}. The first handler that matches wins, and Spring offers no way
 * to order them or to replace its own fallback. So a {@code RestClientCustomizer} would shadow the handlers that the
 * application adds later. Instead, proxies add ours at {@code build()}, and take it off at {@code mutate()}.
 */
record LastStatusHandler(boolean keepExceptions, ReceivedCause cause) {
    @SuppressWarnings("ReferenceEquality") // A fluent method returns the builder itself, and clone() another.
    RestClient.Builder addTo(RestClient.Builder builder) {
        return proxy(RestClient.Builder.class, builder, (proxy, method, arguments) -> {
            if (method.getName().equals("build")) {
                return build(builder.clone());
            }
            Object result = AopUtils.invokeJoinpointUsingReflection(builder, method, arguments);
            if (result == builder) {
                return proxy;
            }
            return result instanceof RestClient.Builder copy ? addTo(copy) : result;
        });
    }

    private RestClient build(RestClient.Builder plain) {
        RestClient client = plain.clone()
                .defaultStatusHandler(
                        HttpStatusCode::isError, new RestClientErrors(keepExceptions, cause, () -> templateLike(plain)))
                .build();
        return proxy(RestClient.class, client, (proxy, method, arguments) -> {
            if (method.getName().equals("mutate")) {
                return addTo(plain.build().mutate());
            }
            Object result = AopUtils.invokeJoinpointUsingReflection(client, method, arguments);
            return HttpInterfaceAdvice.wantsResult() && result instanceof RestClient.RequestBodyUriSpec request
                    ? ResultBodies.before(RestClient.RequestBodyUriSpec.class, request)
                    : result;
        });
    }

    private static RestTemplate templateLike(RestClient.Builder builder) {
        List<HttpMessageConverter<?>> converters = new ArrayList<>();
        builder.clone().messageConverters(converters::addAll);
        RestTemplate template = new RestTemplate();
        template.getMessageConverters().addAll(0, converters);
        return template;
    }

    /**
     * Returns a proxy that finds its target in a map. Customizers see the target and the application sees the proxy, and
     * {@code MockServerRestClientCustomizer} keeps its servers by builder.
     */
    @SuppressWarnings("ReferenceEquality")
    private static <T> T proxy(Class<T> type, T target, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> method.getName().equals("equals")
                        ? arguments[0] == proxy || target.equals(arguments[0])
                        : handler.invoke(proxy, method, arguments)));
    }
}
