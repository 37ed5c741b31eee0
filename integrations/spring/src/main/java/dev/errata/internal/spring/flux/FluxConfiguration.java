package dev.errata.internal.spring.flux;

import dev.errata.internal.spring.answer.Answer;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.ErrorKeyValues;
import dev.errata.internal.spring.answer.HandlerMethods;
import io.micrometer.observation.ObservationFilter;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.server.reactive.observation.ServerRequestObservationContext;
import org.springframework.web.reactive.DispatcherHandler;
import org.springframework.web.reactive.HandlerResultHandler;

/** Sets Errata up in WebFlux. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@ConditionalOnClass(DispatcherHandler.class)
public class FluxConfiguration {
    @Bean
    ProblemExceptionHandler errataExceptionHandler(Answers answers, ApplicationContext context) {
        if (answers.settings().allProblems()) {
            HandlerMethods.warnOfBroadOnes(context, "WebFlux lets nothing else choose the handler");
        }
        return new ProblemExceptionHandler(answers);
    }

    @Bean
    ReturnedResultHandler errataResultHandler(Answers answers, ObjectProvider<HandlerResultHandler> handlers) {
        return new ReturnedResultHandler(answers, handlers);
    }

    @Bean
    RefusalFilter errataRefusalFilter(Answers answers) {
        return new RefusalFilter(answers);
    }

    @Bean
    InnerFilter errataInnerFilter() {
        return new InnerFilter();
    }

    @Bean
    ObservationFilter errataErrorKeyValues() {
        return context -> {
            if (context instanceof ServerRequestObservationContext server) {
                ErrorKeyValues.add(context, server.getAttributes().get(Answer.ATTRIBUTE), null);
            }
            return context;
        };
    }
}
