package dev.errata.internal.spring.client;

import dev.errata.internal.spring.Settings;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.Advised;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientResponseException;
import org.springframework.web.client.RestTemplate;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;

/**
 * Covers the beans for which Spring has no customizer that would serve. It has none for a {@code RestTemplate} or an
 * HTTP interface that the application makes itself, and {@link LastStatusHandler} says why a builder needs more.
 */
record ClientBeans(boolean keepExceptions) implements BeanPostProcessor {
    private static final boolean WEB_CLIENT =
            Settings.has("org.springframework.web.reactive.function.client.WebClient");

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof RestTemplate template) {
            RestTemplateErrors.addTo(template);
        } else if (bean instanceof Advised proxy && isHttpInterface(proxy)) {
            proxy.addAdvice(0, (MethodInterceptor) ClientBeans::call);
        }
        return bean;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        return bean instanceof RestClient.Builder builder ? new LastStatusHandler(keepExceptions).addTo(builder) : bean;
    }

    private static boolean isHttpInterface(Advised proxy) {
        return !proxy.isFrozen()
                && Stream.of(proxy.getAdvisors())
                        .anyMatch(advisor ->
                                advisor.getAdvice().getClass().getEnclosingClass() == HttpServiceProxyFactory.class);
    }

    private static @Nullable Object call(MethodInvocation invocation) throws Throwable {
        try {
            Object result = invocation.proceed();
            return WEB_CLIENT ? WebClientErrors.watch(result) : result;
        } catch (RestClientResponseException e) {
            throw ReceivedCause.attachTo(e);
        } catch (RuntimeException e) {
            if (WEB_CLIENT) {
                WebClientErrors.attachTo(e);
            }
            throw e;
        }
    }
}
