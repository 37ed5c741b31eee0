package dev.errata.internal.spring.mvc;

import dev.errata.internal.spring.answer.AnswerConfiguration;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.ApplicationJson;
import dev.errata.internal.spring.answer.ErrorKeyValues;
import io.micrometer.observation.ObservationFilter;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.server.observation.ServerRequestObservationContext;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** Sets Errata up in Spring MVC. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
public class MvcConfiguration {
    @Bean
    static MvcPostProcessor errataMvcPostProcessor(ObjectProvider<Answers> answers) {
        return new MvcPostProcessor(SingletonSupplier.of(answers::getObject));
    }

    /** The answers are asked for late, since a mapper or a customizer may itself need one of MVC's beans. */
    @Bean
    WebMvcConfigurer errataMvcExtension(ObjectProvider<Answers> answers) {
        return new MvcExtension(new ProblemResolver(SingletonSupplier.of(answers::getObject)));
    }

    @Bean
    @ConditionalOnMissingBean(name = "errataProblemResolver")
    HandlerExceptionResolver errataProblemResolver(Answers answers) {
        return new ProblemResolver(() -> answers);
    }

    @Bean
    @ConditionalOnMissingBean(name = "errataProblemFilter")
    FilterRegistrationBean<Filter> errataProblemFilter(Answers answers) {
        return register(new ProblemFilter(answers), ProblemFilter.ORDER, DispatcherType.ASYNC, DispatcherType.ERROR);
    }

    @Bean
    @ConditionalOnMissingBean(name = "errataLeadFilter")
    @ConditionalOnClass(name = "org.springframework.security.access.AccessDeniedException")
    FilterRegistrationBean<Filter> errataLeadFilter(Answers answers) {
        return register(new LeadFilter(answers), LeadFilter.ORDER, DispatcherType.ASYNC);
    }

    /** It is no advice, and so takes nothing. But Spring Boot's own, which answers in a second format, now stays away. */
    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnProperty("spring.mvc.problemdetails.enabled")
    @Conditional(AnswerConfiguration.OnAllProblems.class)
    ResponseEntityExceptionHandler errataIdleExceptionHandler() {
        return new ResponseEntityExceptionHandler() {};
    }

    @Bean
    ApplicationJson errataApplicationJson(ApplicationContext context) {
        return new ConverterJson(
                () -> context.getBean("requestMappingHandlerAdapter", RequestMappingHandlerAdapter.class)
                        .getMessageConverters());
    }

    @Bean
    @ConditionalOnMissingBean(name = "errataErrorKeyValues")
    ObservationFilter errataErrorKeyValues() {
        return context -> {
            if (context instanceof ServerRequestObservationContext server && server.getCarrier() != null) {
                HttpServletRequest request = server.getCarrier();
                ErrorKeyValues.add(
                        context,
                        request.getAttribute(Answers.ATTRIBUTE),
                        request.getAttribute(DispatcherServlet.EXCEPTION_ATTRIBUTE));
            }
            return context;
        };
    }

    private static FilterRegistrationBean<Filter> register(Filter filter, int order, DispatcherType... besideRequests) {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(filter);
        registration.setOrder(order);
        registration.setDispatcherTypes(DispatcherType.REQUEST, besideRequests);
        return registration;
    }
}
