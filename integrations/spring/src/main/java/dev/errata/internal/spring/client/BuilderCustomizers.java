package dev.errata.internal.spring.client;

import dev.errata.internal.spring.Settings;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;
import org.springframework.web.client.RestTemplate;

/** Registers customizers for Spring Boot's builders. Their interfaces moved in Boot 4, so they go by name. */
final class BuilderCustomizers implements ImportBeanDefinitionRegistrar {
    @Override
    public void registerBeanDefinitions(AnnotationMetadata importer, BeanDefinitionRegistry registry) {
        for (String home : List.of("web.client", "restclient")) {
            register(
                    home + ".RestTemplateCustomizer",
                    template -> RestTemplateErrors.addTo((RestTemplate) template),
                    registry);
        }
        if (ClientBeans.WEB_CLIENT) {
            for (String home : List.of("web.reactive.function.client", "webclient")) {
                register(home + ".WebClientCustomizer", builder -> WebClientErrors.addTo(builder), registry);
            }
        }
    }

    private static void register(String name, Consumer<Object> customize, BeanDefinitionRegistry registry) {
        String className = "org.springframework.boot." + name;
        if (Settings.has(className)) {
            Class<?> type = ClassUtils.resolveClassName(className, BuilderCustomizers.class.getClassLoader());
            registry.registerBeanDefinition("errata." + name, definitionOf(type, customize));
        }
    }

    private static <T> RootBeanDefinition definitionOf(Class<T> type, Consumer<Object> customize) {
        return new RootBeanDefinition(
                type,
                () -> RestClientSetup.proxy(type, (proxy, method, arguments) -> {
                    customize.accept(arguments[0]);
                    return null;
                }));
    }
}
