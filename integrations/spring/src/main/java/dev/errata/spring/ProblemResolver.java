package dev.errata.spring;

import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Problem;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.json.JsonWriter;
import org.springframework.core.Ordered;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** Answers with a problem for a carrier that neither the application's handlers nor Spring's have taken. */
final class ProblemResolver implements HandlerExceptionResolver, Ordered {
    private static final Log LOG = LogFactory.getLog("dev.errata.spring");
    private static final Pattern DESCRIBES_BODY =
            Pattern.compile("(?i)content-(type|length|encoding|disposition|range)|etag|last-modified");

    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        // Once bytes are sent, only the container can tell the client, by breaking the connection.
        if (response.isCommitted()
                || isForSpringSecurity(exception)
                || Errors.as(exception, ErrException.class).isEmpty()) {
            return null;
        }
        Problem problem = Problem.of(exception);
        if (problem.status() >= 500) {
            String id = "urn:uuid:" + UUID.randomUUID();
            problem = problem.withInstance(id);
            LOG.error("Server fault " + id + "\n" + Errors.report(exception));
        }
        try {
            write(problem.status(), problem.toMap(), response);
        } catch (IOException e) {
            LOG.debug("The client left before its problem was written", e);
        }
        return new ModelAndView();
    }

    private static void write(int status, Map<String, @Nullable Object> body, HttpServletResponse response)
            throws IOException {
        // The handler may have begun its own answer, and only a reset takes back its writer. The headers that filters
        // set, for security and CORS, must outlive that.
        Map<String, List<String>> headers = new LinkedHashMap<>();
        for (String name : response.getHeaderNames()) {
            if (!DESCRIBES_BODY.matcher(name).matches()) {
                headers.put(name, List.copyOf(response.getHeaders(name)));
            }
        }
        response.reset();
        headers.forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
        response.setStatus(status);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        // Boot's own writer is in both versions, and the application's JSON settings cannot change the format.
        response.getOutputStream().write(JsonWriter.standard().write(body).toByteArray());
    }

    /** A filter further out turns these into a 401 or a 403. */
    private static boolean isForSpringSecurity(Exception exception) {
        for (Class<?> type = exception.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().startsWith("org.springframework.security.")) {
                return true;
            }
        }
        return false;
    }
}
