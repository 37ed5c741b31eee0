package dev.errata.http;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The request that failed, as an {@link ErrorFormat} sees it. It is immutable, and all of it is the client's own text.
 *
 * <pre>{@code
 * ErrorRequest request = ErrorRequest.of("GET", "/accounts/7", headers, Locale.GERMAN);
 * }</pre>
 */
public final class ErrorRequest {
    private final String method;
    private final String path;
    private final Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Locale locale;

    private ErrorRequest(String method, String path, Map<String, List<String>> headers, @Nullable Locale locale) {
        this.method = requireNonNull(method, "there is no method");
        this.path = requireNonNull(path, "there is no path");
        this.locale = requireNonNullElse(locale, Locale.ROOT);
        headers.forEach((name, values) -> this.headers.merge(
                name,
                List.copyOf(values),
                (first, more) -> Stream.concat(first.stream(), more.stream()).toList()));
    }

    /** Returns a request with a copy of the headers. A null locale, which some frameworks give for no language, is the root. */
    public static ErrorRequest of(
            String method, String path, Map<String, List<String>> headers, @Nullable Locale locale) {
        return new ErrorRequest(method, path, headers, locale);
    }

    /** Returns a request of which only the locale is known. Its method, path and headers are empty. */
    public static ErrorRequest of(@Nullable Locale locale) {
        return new ErrorRequest("", "", Map.of(), locale);
    }

    /** Returns the method, such as {@code GET}. */
    public String method() {
        return method;
    }

    /** Returns the path as the client sent it: with the context path, not decoded, and without the query. */
    public String path() {
        return path;
    }

    /** Returns the headers, whose names ignore case. */
    public Map<String, List<String>> headers() {
        return Collections.unmodifiableMap(headers);
    }

    /** Returns the locale for which the problem was translated. */
    public Locale locale() {
        return locale;
    }

    /** Leaves out the headers, which hold credentials. */
    @Override
    public String toString() {
        return method + " " + path;
    }
}
