package dev.errata.internal.spring.mvc;

import dev.errata.internal.edge.Chain;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.StatedStatus;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Lies just inside Security's filter, which would answer a declared error by an {@code AccessDeniedException} under it. */
@SuppressWarnings("serial") // No filter is ever serialised.
final class LeadFilter extends HttpFilter {
    /** One more than Security's default order. */
    static final int ORDER = -99;

    private final Answers answers;

    LeadFilter(Answers answers) {
        this.answers = answers;
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(request, response);
        } catch (ServletException | IOException | RuntimeException e) {
            Chain failure = new Chain(e);
            if (!answers.leadDecides(failure)
                    || failure.exceptions().stream().noneMatch(StatedStatus::isSecuritys)
                    || !new ServletExchange(answers, request, response).answer(failure)) {
                throw e;
            }
        }
    }
}
