package dev.errata.internal.spring.mvc;

import static java.util.Objects.requireNonNullElse;

import dev.errata.http.ErrorRequest;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Reads what the client asked for, which a forward or an error dispatch hides behind its own path and method. */
public final class ServletRequests {
    /** Since Servlet 6.1 an error dispatch is always a GET. */
    private static final String ERROR_METHOD = "jakarta.servlet.error.method";

    private ServletRequests() {}

    public static ErrorRequest of(RequestAttributes current, Locale locale) {
        return current instanceof ServletRequestAttributes servlet
                ? of(servlet.getRequest(), locale)
                : ErrorRequest.of(locale);
    }

    static ErrorRequest of(HttpServletRequest request, Locale locale) {
        Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Collections.list(request.getHeaderNames())
                .forEach(name -> headers.put(name, Collections.list(request.getHeaders(name))));
        String path = attribute(request, RequestDispatcher.FORWARD_REQUEST_URI, request.getRequestURI());
        return ErrorRequest.of(
                attribute(request, ERROR_METHOD, request.getMethod()),
                attribute(request, RequestDispatcher.ERROR_REQUEST_URI, path),
                headers,
                locale);
    }

    /** A request that the container could not parse may have no method or path. */
    private static String attribute(HttpServletRequest request, String name, @Nullable String otherwise) {
        return request.getAttribute(name) instanceof String text ? text : requireNonNullElse(otherwise, "");
    }
}
