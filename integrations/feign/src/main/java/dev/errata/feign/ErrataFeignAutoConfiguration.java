package dev.errata.feign;

import dev.errata.http.ErrorFormat;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.cloud.openfeign.FeignBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

/** Gives each client of Spring Cloud OpenFeign an {@link ErrataCapability}. It is public so that it can be excluded. */
@AutoConfiguration
@ConditionalOnClass(FeignBuilderCustomizer.class)
public final class ErrataFeignAutoConfiguration {
    ErrataFeignAutoConfiguration() {}

    /** A customizer runs after the capabilities that are beans or properties have been added. */
    @Bean
    FeignBuilderCustomizer errataFeignCustomizer(Environment environment, ObjectProvider<ErrorFormat<?>> format) {
        boolean typed = environment.getProperty("errata.clients.typed", Boolean.class, false);
        return builder -> builder.addCapability(new ErrataCapability(typed, format.getIfUnique()));
    }
}
