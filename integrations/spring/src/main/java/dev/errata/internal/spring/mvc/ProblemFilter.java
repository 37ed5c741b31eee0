package dev.errata.internal.spring.mvc;

import dev.errata.Problem;
import dev.errata.internal.spring.answer.Answers;
import dev.errata.internal.spring.answer.Diagnosis;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import org.springframework.core.Ordered;
import org.springframework.web.filter.OncePerRequestFilter;

/** Lies outside the other filters, and answers what they throw or refuse. Only a request's observation is further out. */
final class ProblemFilter extends OncePerRequestFilter implements Ordered {
    private final ProblemResolver problems;

    ProblemFilter(ProblemResolver problems) {
        this.problems = problems;
    }

    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE + 2;
    }

    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
        return false;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Refusing refusing = problems.answers().get().settings().allProblems() ? new Refusing(request, response) : null;
        try {
            chain.doFilter(request, refusing == null ? response : refusing);
        } catch (ServletException | IOException | RuntimeException e) {
            if (!problems.answer(Diagnosis.of(e), request, response)) {
                throw e;
            }
            return;
        }
        if (refusing != null && !request.isAsyncStarted()) {
            refusing.fillEmptyRefusal();
        }
    }

    /** A response on which {@code sendError} writes a problem, in place of the container's error page. */
    private final class Refusing extends HttpServletResponseWrapper {
        private final HttpServletRequest request;
        private boolean hasBody;

        Refusing(HttpServletRequest request, HttpServletResponse response) {
            super(response);
            this.request = request;
        }

        @Override
        public ServletOutputStream getOutputStream() throws IOException {
            hasBody = true;
            return super.getOutputStream();
        }

        @Override
        public PrintWriter getWriter() throws IOException {
            hasBody = true;
            return super.getWriter();
        }

        @Override
        public void sendError(int status) throws IOException {
            if (!refuse(status)) {
                super.sendError(status);
            }
        }

        @Override
        public void sendError(int status, String message) throws IOException {
            if (!refuse(status)) {
                super.sendError(status, message);
            }
        }

        /** Some of Security's entry points only set the status. */
        void fillEmptyRefusal() throws IOException {
            if ((getStatus() == 401 || getStatus() == 403) && !hasBody && getContentType() == null) {
                refuse(getStatus());
            }
        }

        private boolean refuse(int status) throws IOException {
            Answers answers = problems.answers().get();
            if (isCommitted() || !Answers.isError(status) || !answers.takesAll(ServletAnswers.callerOf(request))) {
                return false;
            }
            ServletAnswers.write(answers.toProblem(Problem.ofStatus(status), Map.of()), request, this);
            getOutputStream().close(); // The caller counts on the response being over.
            return true;
        }
    }
}
