package dev.errata.internal.spring.mvc;

import dev.errata.Errors;
import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Decision;
import dev.errata.internal.edge.Decision.Fault;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.Origin;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.springframework.core.Ordered;

/** Lies outside the other filters, and answers what they throw or refuse, and what the container refuses. */
@SuppressWarnings("serial") // No filter is ever serialised.
final class ProblemFilter extends HttpFilter {
    /** Only a request's observation is further out. */
    static final int ORDER = Ordered.HIGHEST_PRECEDENCE + 2;

    private final Answers answers;

    ProblemFilter(Answers answers) {
        this.answers = answers;
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        ServletExchange exchange = new ServletExchange(answers, request, response);
        if (request.getDispatcherType() == DispatcherType.ERROR) {
            if (!answerForContainer(exchange)) {
                chain.doFilter(request, response);
            }
            return;
        }
        FilteredResponse filtered = new FilteredResponse(exchange);
        try {
            chain.doFilter(request, answers.settings().allProblems() ? filtered : response);
        } catch (ServletException | IOException | RuntimeException e) {
            if (!answer(e, exchange, filtered)) {
                throw e;
            }
            return;
        }
        filtered.fillEmptyRefusal();
    }

    /**
     * The container has statuses of its own for some of its exceptions, so those go on to it, and come back as an error
     * dispatch. Others do not: it would log them a second time, and MockMvc has no container.
     */
    private boolean answer(Exception caught, ServletExchange exchange, FilteredResponse filtered) {
        Throwable thrown = caught instanceof ServletException && caught.getCause() != null ? caught.getCause() : caught;
        Chain failure = new Chain(thrown);
        DeferredFault deferred = filtered.deferredFor(thrown);
        Optional<Decision> decision =
                deferred != null ? Optional.of(deferred.fault()) : answers.onThrown(failure, exchange.caller(), null);
        if (decision.orElse(null) instanceof Fault fault
                && Errors.lead(fault.failure()).isEmpty()
                && failure.exceptions().stream().anyMatch(Origin.CONTAINER::owns)
                && answers.settings().allProblems()) {
            return false;
        }
        return deferred != null ? deferred.send(exchange) : exchange.send(decision);
    }

    private boolean answerForContainer(ServletExchange exchange) {
        HttpServletRequest request = exchange.request();
        return answers.takesAll(exchange.caller())
                && request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer status
                && exchange.refuse(status, null, (Throwable) request.getAttribute(RequestDispatcher.ERROR_EXCEPTION));
    }
}
