package dev.errata.spring;

import dev.errata.internal.spring.Settings;
import dev.errata.internal.spring.answer.AnswerConfiguration;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.client.ClientConfiguration;
import dev.errata.internal.spring.flux.FluxConfiguration;
import dev.errata.internal.spring.mvc.MvcConfiguration;
import dev.errata.internal.spring.openapi.OpenApiConfiguration;
import dev.errata.internal.spring.transaction.TransactionConfiguration;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Sets Errata up in Spring Boot 3.5 and 4. It is public so that an application can import or exclude it. */
@AutoConfiguration(
        beforeName = {
            "org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration",
            "org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration",
            "org.springframework.boot.autoconfigure.web.reactive.error.ErrorWebFluxAutoConfiguration",
            "org.springframework.boot.webflux.autoconfigure.error.ErrorWebFluxAutoConfiguration"
        })
@Import({
    AnswerConfiguration.class,
    MvcConfiguration.class,
    FluxConfiguration.class,
    ClientConfiguration.class,
    OpenApiConfiguration.class,
    TransactionConfiguration.class
})
public final class ErrataAutoConfiguration {
    ErrataAutoConfiguration() {}

    /** Not on the public class, where javadoc 17 would crash on the types that are nested in an undocumented record. */
    @Configuration(proxyBeanMethods = false)
    @EnableConfigurationProperties(Settings.class)
    static class Properties {}

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication
    static class Entities {
        @Bean
        ProblemEntities errataProblemEntities(Answers answers) {
            return new ProblemEntities(answers);
        }
    }
}
