package dev.errata.spring;

import java.lang.reflect.Proxy;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.client.RestClient;

/**
 * Gives each {@code RestClient.Builder} bean a {@link ProblemErrorHandler}. The first handler that matches wins, so a
 * customizer would shadow those that the application adds later. This adds ours last, at {@code build()}.
 */
final class RestClientSetup implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        return bean instanceof RestClient.Builder builder ? decorate(builder) : bean;
    }

    private static Object decorate(RestClient.Builder builder) {
        Class<?>[] type = {RestClient.Builder.class};
        return Proxy.newProxyInstance(type[0].getClassLoader(), type, (proxy, method, arguments) -> {
            if (method.getName().equals("build")) {
                return builder.clone()
                        .defaultStatusHandler(HttpStatusCode::isError, new ProblemErrorHandler())
                        .build();
            }
            Object result = AopUtils.invokeJoinpointUsingReflection(builder, method, arguments);
            return result instanceof RestClient.Builder next ? decorate(next) : result;
        });
    }
}
