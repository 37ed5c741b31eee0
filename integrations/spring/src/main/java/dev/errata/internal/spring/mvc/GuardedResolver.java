package dev.errata.internal.spring.mvc;

import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Outcomes;
import dev.errata.internal.spring.answer.Answers;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;

/**
 * Asks one of Spring's own resolvers for a status, and has that rendered as a problem. It is not asked about a failure
 * with a lead, which it would judge by its causes.
 */
record GuardedResolver(HandlerExceptionResolver springs, Supplier<Answers> answers)
        implements HandlerExceptionResolver {
    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        Chain failure = new Chain(exception);
        if (answers.get().leadDecides(failure)) {
            return null;
        }
        ServletExchange exchange = new ServletExchange(answers.get(), request, response);
        boolean swallows = springs instanceof DefaultHandlerExceptionResolver;
        if (swallows && answers.get().wouldBeSwallowed(failure, exchange.caller())) {
            return null;
        }
        boolean rendered = answers.get().takesAll(exchange.caller());
        ModelAndView view = springs.resolveException(
                request, rendered ? new RefusingResponse(exchange, exception) : response, handler, exception);

        // Spring has taken it for a client that left, and has let the 200 stand.
        boolean swallowed = swallows
                && answers.get().settings().allProblems()
                && !response.isCommitted()
                && !Outcomes.isError(response.getStatus());
        return swallowed ? null : view;
    }
}
