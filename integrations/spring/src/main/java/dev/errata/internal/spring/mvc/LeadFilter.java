package dev.errata.internal.spring.mvc;

import dev.errata.internal.spring.answer.Diagnosis;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.web.filter.OncePerRequestFilter;

/** Lies just inside Security's filter, which would answer a declared error by an {@code AccessDeniedException} under it. */
final class LeadFilter extends OncePerRequestFilter implements Ordered {
    private static final int SECURITYS_ORDER = -100;

    private final ProblemResolver problems;

    LeadFilter(ProblemResolver problems) {
        this.problems = problems;
    }

    @Override
    public int getOrder() {
        return SECURITYS_ORDER + 1;
    }

    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
        return false;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(request, response);
        } catch (ServletException | IOException | RuntimeException e) {
            Diagnosis thrown = Diagnosis.of(e);
            if (!thrown.isLed()
                    || thrown.securityException().isEmpty()
                    || !problems.answer(thrown, request, response)) {
                throw e;
            }
        }
    }
}
