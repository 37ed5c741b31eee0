package dev.errata.http;

import static java.util.Objects.requireNonNull;

import dev.errata.Problem;
import dev.errata.http.InvalidRequest.Violation;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A body of your own, which is sent in the place of each problem. The status and the other headers stay as they were.
 * It is immutable.
 *
 * <pre>{@code
 * ErrorFormat.of(ApiError.class, (problem, request) ->
 *         new ApiError(problem.status(), problem.code(), problem.detail(), request.path()));
 * }</pre>
 *
 * @param <T> the class of the body
 */
public final class ErrorFormat<T> {
    private static final Pattern MEDIA_TYPE =
            Pattern.compile("[-\\w.+]+/[-\\w.+]+( *; *[-\\w.+]+=([-\\w.+]+|\"[ !#-~]*\"))*");

    private final Class<T> type;
    private final BiFunction<Problem, ErrorRequest, ? extends T> body;
    private final String mediaType;
    private final @Nullable Reader reader;

    /**
     * Turns a body into bytes, as Jackson's {@code mapper::writeValueAsBytes} does.
     *
     * @param <T> the class of the body
     */
    @FunctionalInterface
    public interface Writer<T> {
        /** Returns the bytes to send. */
        byte[] write(T body) throws IOException;
    }

    /** Says what a supplier's error body means. */
    @FunctionalInterface
    public interface Reader {
        /**
         * Returns the problem that a body stands for, or null if it is not in this format. The problem is given the
         * response's status, and the nearest kind if its own is {@code UNKNOWN}.
         *
         * @param body the members of a JSON object: strings, numbers, booleans, lists, maps and null
         */
        @Nullable
        Problem read(int status, Map<String, @Nullable Object> body);
    }

    private ErrorFormat(
            Class<T> type,
            BiFunction<Problem, ErrorRequest, ? extends T> body,
            String mediaType,
            @Nullable Reader reader) {
        this.type = requireNonNull(type, "there is no type");
        this.body = requireNonNull(body, "there is no function that makes the body");
        this.mediaType = mediaType;
        this.reader = reader;
    }

    /**
     * Returns a format that is sent as {@code application/json}.
     *
     * @param body is given the problem as the customizers left it. If it throws or returns null, that is logged, and the
     *     client gets the standard problem.
     */
    public static <T> ErrorFormat<T> of(Class<T> type, BiFunction<Problem, ErrorRequest, ? extends T> body) {
        return new ErrorFormat<>(type, body, "application/json", null);
    }

    /** Returns what is wrong with the request if the problem is an {@link InvalidRequest}, and otherwise nothing. */
    public static List<Violation> violationsOf(Problem problem) {
        List<Problem> members = problem.errors().isEmpty() ? List.of(problem) : problem.errors();
        return members.stream()
                .flatMap(member -> RequestErrors.asInvalidRequest(member.toErr()).stream())
                .flatMap(invalid -> invalid.violations().stream())
                .toList();
    }

    /**
     * Returns this format with another {@code Content-Type}.
     *
     * @throws IllegalArgumentException unless it is one media type, with no wildcard
     */
    public ErrorFormat<T> withMediaType(String mediaType) {
        if (!MEDIA_TYPE.matcher(mediaType.strip()).matches()) {
            throw new IllegalArgumentException(
                    "a format needs one media type, such as application/json, and not \"" + mediaType + "\"");
        }
        return new ErrorFormat<>(type, body, mediaType.strip(), reader);
    }

    /**
     * Returns this format with a reader for the error responses of suppliers. It is asked about each that is a JSON
     * object, unless that is sent as {@code application/problem+json}. If it throws or returns null, the response is
     * read in the standard way.
     */
    public ErrorFormat<T> withReader(Reader reader) {
        return new ErrorFormat<>(type, body, mediaType, requireNonNull(reader, "there is no reader"));
    }

    /** Returns the class of the body. */
    public Class<T> type() {
        return type;
    }

    /** Returns the {@code Content-Type} of the body. */
    public String mediaType() {
        return mediaType;
    }

    /**
     * Returns the body for a problem.
     *
     * @throws NullPointerException if the format's function returns null
     */
    public T bodyOf(Problem problem, ErrorRequest request) {
        return requireNonNull(body.apply(problem, request), "the format returned null");
    }

    @Nullable
    Reader reader() {
        return reader;
    }
}
