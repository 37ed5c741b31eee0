package dev.errata.internal.spring.client;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.service.invoker.HttpExchangeAdapter;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;

/**
 * Puts {@link ResultBodies} before the adapter of each {@code RestClient} group of {@code @ImportHttpServices}, whose
 * builder is not a bean. This jar is compiled against Spring 6, which has no groups, so it writes this by reflection:
 *
 * <pre>{@code
 * groups -> groups.forEachProxyFactory((group, factory) -> factory.exchangeAdapterDecorator(ResultBodies::before))
 * }</pre>
 */
final class ServiceGroups implements BeanFactoryPostProcessor {
    static final String CONFIGURER = "org.springframework.web.client.support.RestClientHttpServiceGroupConfigurer";

    private static final String NESTED = "org.springframework.web.service.registry.HttpServiceGroupConfigurer$";

    private static final ClassLoader LOADER = HttpServiceProxyFactory.class.getClassLoader();

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        UnaryOperator<HttpExchangeAdapter> decorator = ResultBodies::before;
        Object callback = lambda(
                NESTED + "ProxyFactoryCallback",
                factory -> call(HttpServiceProxyFactory.Builder.class, "exchangeAdapterDecorator", factory, decorator));
        Class<?> groupsType = ClassUtils.resolveClassName(NESTED + "Groups", LOADER);
        beans.registerSingleton(
                "errataServiceGroupConfigurer",
                lambda(CONFIGURER, groups -> call(groupsType, "forEachProxyFactory", groups, callback)));
    }

    private static void call(Class<?> type, String name, Object target, Object argument) {
        Method method = ClassUtils.getMethod(type, name, (Class<?>[]) null);
        ReflectionUtils.invokeMethod(method, target, argument);
    }

    /** Implements a functional interface that returns nothing, by code that is given its last argument. */
    private static Object lambda(String type, Consumer<Object> body) {
        Class<?>[] interfaces = {ClassUtils.resolveClassName(type, LOADER)};
        return Proxy.newProxyInstance(LOADER, interfaces, (proxy, method, arguments) -> {
            if (method.isDefault()) {
                return InvocationHandler.invokeDefault(proxy, method, arguments);
            }
            if (ReflectionUtils.isObjectMethod(method)) {
                return method.invoke(body, arguments);
            }
            body.accept(arguments[arguments.length - 1]);
            return null;
        });
    }
}
