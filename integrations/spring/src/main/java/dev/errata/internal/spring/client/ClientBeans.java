package dev.errata.internal.spring.client;

import dev.errata.internal.spring.Settings;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.Advised;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientResponseException;
import org.springframework.web.client.RestTemplate;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;

/**
 * Covers the beans for which Spring has no customizer that would serve. It has none for a {@code RestTemplate} or an
 * HTTP interface that the application makes itself, and {@link LastStatusHandler} says why a builder needs more.
 */
record ClientBeans(boolean keepExceptions, ReceivedCause cause)
        implements BeanPostProcessor, SmartInitializingSingleton {
    private static final boolean WEB_CLIENT =
            Settings.has("org.springframework.web.reactive.function.client.WebClient");

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof RestTemplate template) {
            RestTemplateErrors.addTo(template, cause);
        } else if (bean instanceof Advised proxy && isHttpInterface(proxy)) {
            proxy.addAdvice(0, (MethodInterceptor) this::call);
        }
        return bean;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        return bean instanceof RestClient.Builder builder
                ? new LastStatusHandler(keepExceptions, cause).addTo(builder)
                : bean;
    }

    /** Finds the format now, so that a mistake in it stops the start and not a call. */
    @Override
    public void afterSingletonsInstantiated() {
        var unused = cause.format().get();
    }

    private static boolean isHttpInterface(Advised proxy) {
        return !proxy.isFrozen()
                && Stream.of(proxy.getAdvisors())
                        .anyMatch(advisor ->
                                advisor.getAdvice().getClass().getEnclosingClass() == HttpServiceProxyFactory.class);
    }

    private @Nullable Object call(MethodInvocation invocation) throws Throwable {
        try {
            Object result = invocation.proceed();
            return WEB_CLIENT ? WebClientErrors.watch(result, cause) : result;
        } catch (RestClientResponseException e) {
            throw cause.attachTo(e);
        } catch (RuntimeException e) {
            if (WEB_CLIENT) {
                WebClientErrors.attachTo(e, cause);
            }
            throw e;
        }
    }
}
