package dev.errata.spring;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.client.RestClient;
import org.springframework.web.servlet.DispatcherServlet;

/** Sets Errata up in Spring Boot 3.5 and 4. It is public so that an application can import or exclude it. */
@AutoConfiguration
public final class ErrataAutoConfiguration {
    ErrataAutoConfiguration() {}

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnClass(DispatcherServlet.class)
    static class Server {
        @Bean
        ProblemResolver errataProblemResolver() {
            return new ProblemResolver();
        }

        @Bean
        ErrorKeyValues errataErrorKeyValues() {
            return new ErrorKeyValues();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(RestClient.class)
    @ConditionalOnProperty(name = "errata.rest-client.enabled", matchIfMissing = true)
    static final class Client {
        @Bean
        static RestClientSetup errataRestClientSetup() {
            return new RestClientSetup();
        }
    }
}
