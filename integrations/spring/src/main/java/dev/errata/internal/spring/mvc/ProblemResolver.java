package dev.errata.internal.spring.mvc;

import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Decision;
import dev.errata.internal.edge.Decision.Fault;
import dev.errata.internal.spring.answer.Answers;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.WebUtils;

/** Answers an exception that neither the application's handlers nor Spring's have taken. */
record ProblemResolver(Supplier<Answers> answers) implements HandlerExceptionResolver, Ordered {
    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        Chain failure = new Chain(exception);
        if (Answers.forSecurity(failure).isPresent()) {
            return null;
        }
        ServletExchange exchange = new ServletExchange(answers.get(), request, response);
        Optional<Decision> decision = answers.get().onThrown(failure, exchange.caller(), null);

        // Security, the application's filters and the container have yet to say what they make of the exception.
        if (decision.orElse(null) instanceof Fault fault
                && fault.failure().equals(failure.failure())
                && !failure.hasLead()
                && !failure.isJoin()) {
            FilteredResponse filtered = WebUtils.getNativeResponse(response, FilteredResponse.class);
            if (filtered != null) {
                filtered.defer(new DeferredFault(fault));
                return null;
            }
        }
        return exchange.send(decision) ? new ModelAndView() : null;
    }
}
