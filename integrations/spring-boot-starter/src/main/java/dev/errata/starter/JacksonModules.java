package dev.errata.starter;

import dev.errata.jackson.ErrataModule;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Gives Boot's mappers the module of each Jackson artifact that the application has added. */
@AutoConfiguration
final class JacksonModules {
    private JacksonModules() {}

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = {"tools.jackson.databind.JacksonModule", "dev.errata.jackson.ErrataModule"})
    static class Three {
        @Bean
        @ConditionalOnMissingBean
        ErrataModule errataJacksonModule() {
            return new ErrataModule();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = {"com.fasterxml.jackson.databind.Module", "dev.errata.jackson2.ErrataModule"})
    static class Two {
        @Bean
        @ConditionalOnMissingBean
        dev.errata.jackson2.ErrataModule errataJackson2Module() {
            return new dev.errata.jackson2.ErrataModule();
        }
    }
}
