package dev.errata.internal.spring.mvc;

import static java.util.Objects.requireNonNull;

import dev.errata.Errors;
import dev.errata.internal.edge.Chain;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.HandlerMethods;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.ServletInvocableHandlerMethod;

/**
 * Runs the application's {@code @ExceptionHandler}s as Spring does, with two differences. A carrier that a handler
 * throws is answered. An adopted exception goes only to a handler that is meant for it, and with
 * {@code errata.problems.all} so does any declared error.
 */
final class ApplicationHandlers extends ExceptionHandlerExceptionResolver {
    /** The attribute that holds an exception which a handler threw, or was not given. */
    private static final String TO_ANSWER = ApplicationHandlers.class.getName() + ".toAnswer";

    private final ProblemResolver problems;
    private final Map<Class<?>, ExceptionHandlerMethodResolver> controllers = new ConcurrentHashMap<>();

    ApplicationHandlers(ExceptionHandlerExceptionResolver springs, ProblemResolver problems) {
        this.problems = problems;
        setApplicationContext(springs.getApplicationContext());
        setContentNegotiationManager(springs.getContentNegotiationManager());
        setMessageConverters(springs.getMessageConverters());
        setArgumentResolvers(requireNonNull(springs.getArgumentResolvers()).getResolvers());
        setReturnValueHandlers(requireNonNull(springs.getReturnValueHandlers()).getHandlers());
        afterPropertiesSet();
    }

    @Override
    protected @Nullable ModelAndView doResolveHandlerMethodException(
            HttpServletRequest request,
            HttpServletResponse response,
            @Nullable HandlerMethod controller,
            Exception exception) {
        ModelAndView resolved = super.doResolveHandlerMethodException(request, response, controller, exception);
        if (!(request.getAttribute(TO_ANSWER) instanceof Exception thrown)) {
            return resolved;
        }
        request.removeAttribute(TO_ANSWER);
        if (isRethrown(thrown, exception) && !isDeclared(new Chain(exception))) {
            return null;
        }
        ModelAndView answered = problems.resolveException(request, response, controller, thrown);
        if (answered == null) {
            throw thrown instanceof RuntimeException unchecked
                    ? unchecked
                    : Errors.from(thrown).toException();
        }
        return answered;
    }

    @Override
    protected @Nullable ServletInvocableHandlerMethod getExceptionHandlerMethod(
            @Nullable HandlerMethod controller, Exception exception, ServletWebRequest request) {
        HandlerMethod chosen = super.getExceptionHandlerMethod(controller, exception, request);
        if (chosen != null) {
            Chain thrown = new Chain(exception);
            if ((takesAll() || thrown.adoptedLead().isPresent())
                    && isDeclared(thrown)
                    && !HandlerMethods.isMeantFor(chosen.getMethod(), thrown)) {
                chosen = meantFor(thrown, controller);
                if (chosen == null) {
                    // A filter that calls these resolvers itself counts on the handler's answer, so ours takes its
                    // place.
                    request.getRequest().setAttribute(TO_ANSWER, exception);
                }
            }
        }
        return chosen == null ? null : new Watched(chosen, exception);
    }

    /** Whether its lead is one of the application's own errors, and not a supplier's. */
    private boolean isDeclared(Chain thrown) {
        return problems.answers().get().leadDecides(thrown) && thrown.ownError().isPresent();
    }

    private boolean takesAll() {
        return problems.answers().get().settings().allProblems();
    }

    private @Nullable HandlerMethod meantFor(Chain thrown, @Nullable HandlerMethod controller) {
        if (controller != null) {
            Method own = meantFor(
                    thrown, controllers.computeIfAbsent(controller.getBeanType(), ExceptionHandlerMethodResolver::new));
            if (own != null) {
                return invocable(controller.getBean(), own);
            }
        }
        Class<?> type = controller == null ? null : AopUtils.getTargetClass(controller.getBean());
        for (var advice : getExceptionHandlerAdviceCache().entrySet()) {
            Method method = advice.getKey().isApplicableToBeanType(type) ? meantFor(thrown, advice.getValue()) : null;
            if (method != null) {
                return invocable(advice.getKey().resolveBean(), method);
            }
        }
        return null;
    }

    private static @Nullable Method meantFor(Chain thrown, ExceptionHandlerMethodResolver handlers) {
        return thrown.forHandlers()
                .map(exception -> handlers.resolveMethodByExceptionType(exception.getClass()))
                .filter(method -> method != null && HandlerMethods.isMeantFor(method, thrown))
                .findFirst()
                .orElse(null);
    }

    private HandlerMethod invocable(Object bean, Method method) {
        return new ServletInvocableHandlerMethod(bean, method, getApplicationContext());
    }

    private static boolean isRethrown(Exception thrown, Exception given) {
        return Errors.is(given, Errors.from(thrown));
    }

    /** Keeps what the handler throws from Spring, which would drop it, or take it for a client that left. */
    private final class Watched extends ServletInvocableHandlerMethod {
        private final Exception given;

        Watched(HandlerMethod handler, Exception given) {
            super(handler);
            this.given = given;
        }

        @Override
        public void invokeAndHandle(ServletWebRequest request, ModelAndViewContainer container, Object... arguments)
                throws Exception {
            try {
                super.invokeAndHandle(request, container, arguments);
            } catch (Exception thrown) {
                if (!Answers.isCarried(new Chain(thrown)) && !(takesAll() && isRethrown(thrown, given))) {
                    throw thrown;
                }
                request.getRequest().setAttribute(TO_ANSWER, thrown);
                container.setRequestHandled(true);
            }
        }
    }
}
