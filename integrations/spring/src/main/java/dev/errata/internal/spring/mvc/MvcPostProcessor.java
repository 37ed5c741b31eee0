package dev.errata.internal.spring.mvc;

import static java.util.Objects.requireNonNull;

import dev.errata.internal.spring.Settings;
import dev.errata.internal.spring.answer.AnswerConfiguration;
import dev.errata.internal.spring.answer.Answers;
import jakarta.servlet.Filter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Does what no {@code WebMvcConfigurer} can. Spring puts a configurer's return-value handlers after its own, which take
 * every body, and an application that extends {@code WebMvcConfigurationSupport} calls no configurer at all.
 */
public final class MvcPostProcessor implements BeanPostProcessor {
    private final ProblemResolver problems;

    /** The answers are asked for late, so that the application's beans are not made before their post-processors. */
    MvcPostProcessor(Supplier<Answers> answers) {
        this.problems = new ProblemResolver(answers);
    }

    /** Adds Errata to the context of a {@code standaloneSetup}, and returns the filter that completes it. */
    public static Filter addTo(ApplicationContext standalone, ApplicationContext beans) {
        Settings settings = Settings.from(standalone.getEnvironment());
        RequestMappingHandlerAdapter adapter = standalone.getBean(RequestMappingHandlerAdapter.class);
        Answers answers = new Answers(
                settings,
                AnswerConfiguration.responderOf(settings, beans).build(),
                beans,
                () -> new ConverterJson(adapter::getMessageConverters));
        MvcPostProcessor processor = new MvcPostProcessor(() -> answers);
        HandlerExceptionResolverComposite resolvers = standalone.getBean(HandlerExceptionResolverComposite.class);
        processor.extend(adapter);
        processor.extend(resolvers);
        resolvers.setExceptionResolvers(
                Stream.concat(resolvers.getExceptionResolvers().stream(), Stream.of(processor.problems))
                        .toList());
        return new ProblemFilter(answers);
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
            extend(adapter);
        } else if (bean instanceof HandlerExceptionResolverComposite resolvers) {
            extend(resolvers);
        }
        return bean;
    }

    private void extend(RequestMappingHandlerAdapter adapter) {
        adapter.setReturnValueHandlers(
                ReturnedValueHandler.before(requireNonNull(adapter.getReturnValueHandlers()), problems.answers()));
    }

    private void extend(HandlerExceptionResolverComposite composite) {
        List<HandlerExceptionResolver> resolvers = new ArrayList<>(composite.getExceptionResolvers());
        if (resolvers.stream().noneMatch(one -> one instanceof GuardedResolver || one instanceof ApplicationHandlers)) {
            new MvcExtension(problems).extendHandlerExceptionResolvers(resolvers);
            composite.setExceptionResolvers(resolvers);
        }
    }
}
