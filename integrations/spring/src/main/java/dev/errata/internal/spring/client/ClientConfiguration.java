package dev.errata.internal.spring.client;

import dev.errata.internal.spring.Settings;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.springframework.web.client.RestClient;

/** Sets Errata up in Spring's HTTP clients. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(RestClient.class)
@ConditionalOnProperty(name = "errata.rest-client.enabled", matchIfMissing = true)
@Import(BuilderCustomizers.class)
public final class ClientConfiguration {
    private ClientConfiguration() {}

    @Bean
    static RestClientSetup errataRestClientSetup(Environment environment) {
        return new RestClientSetup(Settings.from(environment).keepExceptions());
    }

    @Bean
    static ClientBeans errataClientBeans() {
        return new ClientBeans();
    }
}
