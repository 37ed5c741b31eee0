package dev.errata.internal.spring.client;

import dev.errata.internal.spring.FormatBean;
import dev.errata.internal.spring.Settings;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.web.client.RestTemplateCustomizer;
import org.springframework.boot.web.reactive.function.client.WebClientCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.client.RestClient;
import org.springframework.web.reactive.function.client.WebClient;

/** Sets Errata up in Spring's HTTP clients. Boot 4 moved the customizers' interfaces, so each has two beans. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(RestClient.class)
@ConditionalOnProperty(name = "errata.rest-client.enabled", matchIfMissing = true)
public final class ClientConfiguration {
    private ClientConfiguration() {}

    @Bean
    static ClientBeans errataClientBeans(Environment environment, BeanFactory beans) {
        return new ClientBeans(
                Settings.from(environment), new ReceivedCause(SingletonSupplier.of(() -> FormatBean.inUse(beans))));
    }

    @Bean
    @ConditionalOnClass(name = ServiceGroups.CONFIGURER)
    static ServiceGroups errataServiceGroups() {
        return new ServiceGroups();
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(RestTemplateCustomizer.class)
    static class BootThreeRestTemplate {
        @Bean
        RestTemplateCustomizer errataBootThreeRestTemplateCustomizer(ClientBeans clients) {
            return template -> RestTemplateErrors.addTo(template, clients.cause());
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(org.springframework.boot.restclient.RestTemplateCustomizer.class)
    @SuppressWarnings("removal") // Applications still use RestTemplate.
    static class BootFourRestTemplate {
        @Bean
        org.springframework.boot.restclient.RestTemplateCustomizer errataBootFourRestTemplateCustomizer(
                ClientBeans clients) {
            return template -> RestTemplateErrors.addTo(template, clients.cause());
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass({WebClient.class, WebClientCustomizer.class})
    static class BootThreeWebClient {
        @Bean
        WebClientCustomizer errataBootThreeWebClientCustomizer(ClientBeans clients) {
            return builder -> WebClientErrors.addTo(builder, clients.cause());
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass({WebClient.class, org.springframework.boot.webclient.WebClientCustomizer.class})
    static class BootFourWebClient {
        @Bean
        org.springframework.boot.webclient.WebClientCustomizer errataBootFourWebClientCustomizer(ClientBeans clients) {
            return builder -> WebClientErrors.addTo(builder, clients.cause());
        }
    }
}
