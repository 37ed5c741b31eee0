package dev.errata.internal.spring.client;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestTemplate;

/**
 * Gives each {@code RestClient.Builder} bean our status handler. The first handler that matches wins, so a customizer
 * would shadow those that the application adds later. This adds ours at {@code build()}, and takes it off at {@code
 * mutate()}.
 */
record RestClientSetup(boolean keepExceptions) implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        return bean instanceof RestClient.Builder builder ? decorate(builder) : bean;
    }

    private RestClient.Builder decorate(RestClient.Builder builder) {
        return proxy(RestClient.Builder.class, (proxy, method, arguments) -> {
            if (method.getName().equals("build")) {
                return build(builder.clone());
            }
            Object result = AopUtils.invokeJoinpointUsingReflection(builder, method, arguments);
            return result instanceof RestClient.Builder next ? decorate(next) : result;
        });
    }

    private RestClient build(RestClient.Builder plain) {
        RestClient client = plain.clone()
                .defaultStatusHandler(
                        HttpStatusCode::isError, new RestClientErrors(keepExceptions, () -> templateLike(plain)))
                .build();
        return proxy(
                RestClient.class,
                (proxy, method, arguments) -> method.getName().equals("mutate")
                        ? decorate(plain.build().mutate())
                        : AopUtils.invokeJoinpointUsingReflection(client, method, arguments));
    }

    private static RestTemplate templateLike(RestClient.Builder builder) {
        List<HttpMessageConverter<?>> converters = new ArrayList<>();
        builder.clone().messageConverters(converters::addAll);
        RestTemplate template = new RestTemplate();
        template.getMessageConverters().addAll(0, converters);
        return template;
    }

    /** Returns a proxy that is equal only to itself, as it would not be if it passed {@code equals} on. */
    @SuppressWarnings("ReferenceEquality")
    static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> switch (method.getName()) {
                    case "equals" -> proxy == arguments[0];
                    case "hashCode" -> System.identityHashCode(proxy);
                    case "toString" -> "Errata's " + type.getName();
                    default -> handler.invoke(proxy, method, arguments);
                }));
    }
}
