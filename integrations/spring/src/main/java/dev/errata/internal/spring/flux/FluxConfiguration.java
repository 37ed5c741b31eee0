package dev.errata.internal.spring.flux;

import dev.errata.internal.spring.answer.AnswerConfiguration;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.ApplicationJson;
import dev.errata.internal.spring.answer.ErrorKeyValues;
import dev.errata.internal.spring.answer.HandlerMethods;
import io.micrometer.observation.ObservationFilter;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.server.reactive.observation.ServerRequestObservationContext;
import org.springframework.web.reactive.DispatcherHandler;
import org.springframework.web.reactive.HandlerResultHandler;
import org.springframework.web.reactive.result.method.annotation.ResponseEntityExceptionHandler;

/** Sets Errata up in WebFlux. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@ConditionalOnClass(DispatcherHandler.class)
public class FluxConfiguration {
    @Bean
    @ConditionalOnMissingBean(name = "errataExceptionHandler")
    ProblemExceptionHandler errataExceptionHandler(Answers answers, ApplicationContext context) {
        HandlerMethods.warnOfBroadOnes(
                context, answers.settings().allProblems(), "WebFlux lets nothing else choose the handler");
        return new ProblemExceptionHandler(answers, new BootStatus(context));
    }

    @Bean
    ReturnedResultHandler errataResultHandler(Answers answers, ObjectProvider<HandlerResultHandler> handlers) {
        return new ReturnedResultHandler(answers, handlers);
    }

    @Bean
    @ConditionalOnMissingBean(name = "errataRefusalFilter")
    RefusalFilter errataRefusalFilter(Answers answers) {
        return new RefusalFilter(answers);
    }

    @Bean
    @ConditionalOnMissingBean(name = "errataInnerFilter")
    InnerFilter errataInnerFilter() {
        return new InnerFilter();
    }

    /** It is no advice, and so takes nothing. But Spring Boot's own, which answers in a second format, now stays away. */
    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnProperty("spring.webflux.problemdetails.enabled")
    @Conditional(AnswerConfiguration.OnAllProblems.class)
    ResponseEntityExceptionHandler errataIdleExceptionHandler() {
        return new ResponseEntityExceptionHandler() {};
    }

    @Bean
    ApplicationJson errataApplicationJson(ObjectProvider<ServerCodecConfigurer> codecs) {
        return new CodecJson(codecs::getObject);
    }

    @Bean
    @ConditionalOnMissingBean(name = "errataErrorKeyValues")
    ObservationFilter errataErrorKeyValues() {
        return context -> {
            if (context instanceof ServerRequestObservationContext server) {
                ErrorKeyValues.add(context, server.getAttributes().get(Answers.ATTRIBUTE), null);
            }
            return context;
        };
    }
}
