package dev.errata.internal.spring.openapi;

import dev.errata.internal.spring.Settings;
import org.springdoc.core.customizers.GlobalOperationComponentsCustomizer;
import org.springdoc.core.properties.SpringDocConfigProperties;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Describes errors in the OpenAPI document, where springdoc makes one. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
@ConditionalOnClass(GlobalOperationComponentsCustomizer.class)
public class OpenApiConfiguration {
    @Bean
    GlobalOperationComponentsCustomizer errataErrorDocumenter(ApplicationContext context) {
        return new ErrorDocumenter(
                Settings.from(context.getEnvironment()),
                context,
                () -> context.getBean(SpringDocConfigProperties.class).getSpecVersion());
    }
}
