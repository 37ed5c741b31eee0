package dev.errata.internal.spring.client;

import dev.errata.internal.spring.Settings;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.Advised;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.web.client.RestClientResponseException;
import org.springframework.web.client.RestTemplate;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;

/** Covers the clients that are beans themselves: a {@code RestTemplate}, and an HTTP interface whatever lies under it. */
final class ClientBeans implements BeanPostProcessor {
    static final boolean WEB_CLIENT = Settings.has("org.springframework.web.reactive.function.client.WebClient");

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof RestTemplate template) {
            RestTemplateErrors.addTo(template);
        } else if (bean instanceof Advised proxy && isHttpInterface(proxy)) {
            proxy.addAdvice(0, (MethodInterceptor) ClientBeans::call);
        }
        return bean;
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
