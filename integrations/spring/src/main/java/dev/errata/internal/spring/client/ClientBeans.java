package dev.errata.internal.spring.client;

import dev.errata.internal.spring.Settings;
import java.util.stream.Stream;
import org.springframework.aop.framework.Advised;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestTemplate;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;

/**
 * Covers the beans for which Spring has no customizer that would serve. It has none for a {@code RestTemplate} or an
 * HTTP interface that the application makes itself, and {@link LastStatusHandler} says why a builder needs more.
 */
record ClientBeans(Settings settings, ReceivedCause cause) implements BeanPostProcessor, SmartInitializingSingleton {
    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof RestTemplate template) {
            RestTemplateErrors.addTo(template, cause);
        } else if (bean instanceof Advised proxy && isHttpInterface(proxy)) {
            proxy.addAdvice(0, new HttpInterfaceAdvice(settings.clients().typed(), cause));
        }
        return bean;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        return bean instanceof RestClient.Builder builder
                ? new LastStatusHandler(settings.keepExceptions(), cause).addTo(builder)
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
}
