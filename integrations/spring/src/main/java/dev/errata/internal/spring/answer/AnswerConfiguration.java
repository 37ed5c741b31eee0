package dev.errata.internal.spring.answer;

import dev.errata.http.ErrorMapper;
import dev.errata.http.ProblemCustomizer;
import dev.errata.http.ProblemResponder;
import dev.errata.internal.spring.FormatBean;
import dev.errata.internal.spring.Settings;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** What MVC and WebFlux share. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
public class AnswerConfiguration {
    /** Takes the application's mappers, customizers, messages and format. */
    @Bean
    @ConditionalOnMissingBean
    ProblemResponder errataProblemResponder(
            Settings settings, ApplicationContext context, ObjectProvider<ApplicationJson> json) {
        ProblemResponder.Builder responder = responderOf(settings, context);
        FormatBean.in(context)
                .ifPresent(format -> responder.format(format, ApplicationJson.writerOf(format, json::getObject)));
        return responder.build();
    }

    public static ProblemResponder.Builder responderOf(Settings settings, ApplicationContext context) {
        KnownMessages messages = new KnownMessages(context);
        ProblemResponder.Builder responder = ProblemResponder.builder()
                .log(Answers.LOG::error)
                .translations((key, locale) -> messages.getMessage(key, null, null, locale));
        try {
            responder.challenge(settings.web().challenge());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("correct errata.web.challenge: " + e.getMessage(), e);
        }
        context.getBeanProvider(ErrorMapper.class).orderedStream().forEach(responder::mapper);
        context.getBeanProvider(ProblemCustomizer.class).orderedStream().forEach(responder::customizer);
        return responder;
    }

    @Bean
    Answers errataAnswers(
            Settings settings,
            ProblemResponder responder,
            ApplicationContext context,
            ObjectProvider<ApplicationJson> json) {
        return new Answers(settings, responder, context, json::getObject);
    }

    /** Holds with {@code errata.problems.all}, whose default no condition on a property can express. */
    public static final class OnAllProblems implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return Settings.from(context.getEnvironment()).allProblems();
        }
    }
}
