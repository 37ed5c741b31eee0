package dev.errata.internal.spring.answer;

import dev.errata.internal.spring.Settings;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** What MVC and WebFlux share. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
public class AnswerConfiguration {
    private static final String BOOTS_ADVICE = "problemDetailsExceptionHandler";

    @Bean
    Answers errataAnswers(ApplicationContext context) {
        return Answers.of(Settings.from(context.getEnvironment()), context);
    }

    /** The advice of {@code problemdetails.enabled} would answer Spring's own exceptions in a second format. */
    @Bean
    static BeanFactoryPostProcessor errataOneFormat(Environment environment) {
        return beans -> {
            if (Settings.from(environment).allProblems()
                    && beans.containsBeanDefinition(BOOTS_ADVICE)
                    && beans.getBeanDefinition(BOOTS_ADVICE) instanceof AnnotatedBeanDefinition advice
                    && advice.getMetadata().getClassName().startsWith("org.springframework.boot.")
                    && beans instanceof BeanDefinitionRegistry registry) {
                registry.removeBeanDefinition(BOOTS_ADVICE);
            }
        };
    }
}
