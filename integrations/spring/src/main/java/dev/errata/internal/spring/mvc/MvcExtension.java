package dev.errata.internal.spring.mvc;

import dev.errata.internal.spring.Settings;
import dev.errata.internal.spring.answer.HandlerMethods;
import java.util.List;
import org.springframework.context.ApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;

/** Adds Errata to the resolvers with which Spring MVC answers an exception. */
record MvcExtension(ProblemResolver problems) implements WebMvcConfigurer, Ordered {
    /** The application's own configurers come first, and so find Spring's resolvers as they expect them. */
    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE;
    }

    @Override
    public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
        resolvers.replaceAll(this::extended);
    }

    private HandlerExceptionResolver extended(HandlerExceptionResolver resolver) {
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
        if (handlers.getClass() == ExceptionHandlerExceptionResolver.class) {
            return new ApplicationHandlers(handlers, problems);
        }
        ApplicationContext context = handlers.getApplicationContext();
        if (context != null) {
            HandlerMethods.warnOfBroadOnes(
                    context,
                    Settings.from(context.getEnvironment()).allProblems(),
                    handlers.getClass().getName() + " chooses the handler");
        }
        return handlers;
    }
}
