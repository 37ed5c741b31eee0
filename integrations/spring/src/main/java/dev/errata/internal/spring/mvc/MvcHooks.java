package dev.errata.internal.spring.mvc;

import static java.util.Objects.requireNonNull;

import dev.errata.internal.spring.Settings;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.HandlerMethods;
import jakarta.servlet.Filter;
import java.util.ArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;

/** Adds Errata to the objects with which Spring MVC calls controllers and resolves exceptions. */
public final class MvcHooks implements BeanPostProcessor {
    private final ApplicationContext context;
    private final ProblemResolver problems;

    /** The answers are asked for late, so that the application's beans are not made before their post-processors. */
    MvcHooks(ApplicationContext context, Supplier<Answers> answers) {
        this.context = context;
        this.problems = new ProblemResolver(answers);
    }

    /** Adds Errata to the context of a {@code standaloneSetup}, and returns the filter that completes it. */
    public static Filter addTo(ApplicationContext standalone, Answers answers) {
        MvcHooks hooks = new MvcHooks(standalone, () -> answers);
        hooks.hook(standalone.getBean(RequestMappingHandlerAdapter.class));
        HandlerExceptionResolverComposite resolvers = standalone.getBean(HandlerExceptionResolverComposite.class);
        hooks.hook(resolvers);
        resolvers.setExceptionResolvers(
                Stream.concat(resolvers.getExceptionResolvers().stream(), Stream.of(hooks.problems))
                        .toList());
        return new ProblemFilter(hooks.problems);
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
            hook(adapter);
        } else if (bean instanceof HandlerExceptionResolverComposite resolvers) {
            hook(resolvers);
        }
        return bean;
    }

    private void hook(RequestMappingHandlerAdapter adapter) {
        adapter.setReturnValueHandlers(
                ReturnedValueHandler.before(requireNonNull(adapter.getReturnValueHandlers()), problems.answers()));
    }

    private void hook(HandlerExceptionResolverComposite resolvers) {
        resolvers.setExceptionResolvers(resolvers.getExceptionResolvers().stream()
                .map(this::hooked)
                .collect(Collectors.toCollection(ArrayList::new)));
    }

    private HandlerExceptionResolver hooked(HandlerExceptionResolver resolver) {
        if (resolver instanceof ResponseStatusExceptionResolver
                || resolver instanceof DefaultHandlerExceptionResolver) {
            return new GuardedResolver(resolver, problems.answers());
        }
        if (!(resolver instanceof ExceptionHandlerExceptionResolver handlers)
                || handlers.getReturnValueHandlers() == null) {
            return resolver;
        }
        handlers.setReturnValueHandlers(
                ReturnedValueHandler.before(handlers.getReturnValueHandlers().getHandlers(), problems.answers()));
        if (handlers.getClass() != ExceptionHandlerExceptionResolver.class) {
            if (Settings.from(context.getEnvironment()).allProblems()) {
                HandlerMethods.warnOfBroadOnes(context, handlers.getClass().getName() + " chooses the handler");
            }
            return handlers;
        }
        ApplicationHandlers replacement = new ApplicationHandlers(handlers, problems);
        // Spring Boot has set this on the original, from which it cannot be read.
        if (context.getEnvironment().getProperty("spring.mvc.log-resolved-exception", Boolean.class, false)) {
            replacement.setWarnLogCategory(ExceptionHandlerExceptionResolver.class.getName());
        }
        return replacement;
    }
}
