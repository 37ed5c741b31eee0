package dev.errata.internal.spring.mvc;

import dev.errata.internal.spring.answer.Answer;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.ErrorKeyValues;
import io.micrometer.observation.ObservationFilter;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.server.observation.ServerRequestObservationContext;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.DispatcherServlet;

/** Sets Errata up in Spring MVC. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
public class MvcConfiguration {
    @Bean
    static MvcHooks errataMvcHooks(ApplicationContext context) {
        return new MvcHooks(context, SingletonSupplier.of(() -> context.getBean(Answers.class)));
    }

    @Bean
    ProblemResolver errataProblemResolver(Answers answers) {
        return new ProblemResolver(() -> answers);
    }

    @Bean
    ProblemFilter errataProblemFilter(ProblemResolver problems) {
        return new ProblemFilter(problems);
    }

    @Bean
    LeadFilter errataLeadFilter(ProblemResolver problems) {
        return new LeadFilter(problems);
    }

    @Bean
    ObservationFilter errataErrorKeyValues() {
        return context -> {
            if (context instanceof ServerRequestObservationContext server && server.getCarrier() != null) {
                HttpServletRequest request = server.getCarrier();
                ErrorKeyValues.add(
                        context,
                        request.getAttribute(Answer.ATTRIBUTE),
                        request.getAttribute(DispatcherServlet.EXCEPTION_ATTRIBUTE));
            }
            return context;
        };
    }
}
