package dev.errata.internal.spring.openapi;

import org.springdoc.core.customizers.GlobalOperationComponentsCustomizer;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportRuntimeHints;

/** Describes errors in the OpenAPI document, where springdoc makes one. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
@ConditionalOnClass(GlobalOperationComponentsCustomizer.class)
@ConditionalOnProperty(name = "errata.openapi.enabled", matchIfMissing = true)
@ImportRuntimeHints(CatalogueResources.class)
public class OpenApiConfiguration {
    @Bean
    @ConditionalOnMissingBean(name = "errataErrorDocumenter")
    GlobalOperationComponentsCustomizer errataErrorDocumenter(ApplicationContext context) {
        return new ErrorDocumenter(context);
    }
}
