package dev.errata.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.internal.http.Json;
import dev.errata.internal.http.RetryAfterHeader;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads any server's error response as a problem, and never throws. A body that is over 1 MB or is not a JSON object is
 * passed over, and the kind then comes from the status.
 *
 * <pre>{@code
 * Result<String> body = ProblemReader.resultOf(client.send(request, BodyHandlers.ofString()));
 * }</pre>
 */
public final class ProblemReader {
    /** The size in bytes of the largest body that is read. */
    public static final int BODY_LIMIT = 1024 * 1024;

    private ProblemReader() {}

    /**
     * Returns the problem of a response whose status is 400 or more.
     *
     * @param headers gives the first value of the header with a name, or null
     * @param body JSON in UTF-8, or anything else
     */
    public static Problem read(int status, Function<String, @Nullable String> headers, byte[] body) {
        Map<String, @Nullable Object> members =
                body.length > BODY_LIMIT ? new HashMap<>() : Json.readObject(new String(body, UTF_8));
        members.put("status", status); // RFC 9457 calls the body's own only advisory.
        return Problem.fromMap(members)
                .withRetryAfter(RetryAfterHeader.read(headers.apply(RetryAfterHeader.NAME), headers.apply("Date")));
    }

    /**
     * Returns the body of a response whose status is under 400, and otherwise its {@linkplain Problem#toErr received}
     * error. Only a body that is a {@code String} or a {@code byte[]} is read, so a stream stays whole for the caller.
     */
    public static <T extends @Nullable Object> Result<T> resultOf(HttpResponse<T> response) {
        if (response.statusCode() < 400) {
            return Result.ok(response.body());
        }
        Problem problem = read(
                response.statusCode(),
                name -> response.headers().firstValue(name).orElse(null),
                bytesOf(response.body()));
        return Result.failure(problem.toErr());
    }

    private static byte[] bytesOf(@Nullable Object body) {
        if (body instanceof String text) {
            return text.getBytes(UTF_8);
        }
        return body instanceof byte[] bytes ? bytes : new byte[0];
    }
}
