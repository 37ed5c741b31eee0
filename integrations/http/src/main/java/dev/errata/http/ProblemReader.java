package dev.errata.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.internal.http.Json;
import dev.errata.internal.http.RetryAfterHeader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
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
    /** The size in bytes of the largest body that is read, both before and after it is inflated. */
    public static final int BODY_LIMIT = 1024 * 1024;

    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset=\"?([^\\s\";]+)");
    private static final Pattern PROBLEM_TYPE = Pattern.compile("(?i)\\s*application/problem\\+json");

    private ProblemReader() {}

    /**
     * Returns the problem of a response whose status is 400 or more.
     *
     * @param headers gives the first value of the header with a name, or null
     * @param body JSON, or anything else. It is in the charset of {@code Content-Type}, or else UTF-8. With a {@code
     *     Content-Encoding} of gzip or deflate, it may be as it was sent or already inflated.
     */
    public static Problem read(int status, Function<String, @Nullable String> headers, byte[] body) {
        return read(status, headers, body, null);
    }

    /** As {@link #read(int, Function, byte[])}, but first asks the format's {@linkplain ErrorFormat#withReader reader}, if there is one. */
    public static Problem read(
            int status, Function<String, @Nullable String> headers, byte[] body, @Nullable ErrorFormat<?> format) {
        byte[] plain = body.length > BODY_LIMIT ? body : inflate(body, headers.apply("Content-Encoding"));
        return problemOf(status, headers, plain, charsetOf(headers.apply("Content-Type")), format);
    }

    /**
     * Returns the body of a response whose status is under 400, and otherwise its {@linkplain Problem#toErr received}
     * error. Only a body that is a {@code String} or a {@code byte[]} is read, so a stream stays whole for the caller.
     * Ask for a {@code byte[]} if the body may be compressed, since the JDK's client does not inflate it.
     */
    public static <T extends @Nullable Object> Result<T> resultOf(HttpResponse<T> response) {
        return resultOf(response, null);
    }

    /** As {@link #resultOf(HttpResponse)}, but first asks the format's {@linkplain ErrorFormat#withReader reader}, if there is one. */
    public static <T extends @Nullable Object> Result<T> resultOf(
            HttpResponse<T> response, @Nullable ErrorFormat<?> format) {
        int status = response.statusCode();
        if (status < 400) {
            return Result.ok(response.body());
        }
        Function<String, @Nullable String> headers =
                name -> response.headers().firstValue(name).orElse(null);
        Problem problem = response.body() instanceof String decoded
                ? problemOf(status, headers, decoded.getBytes(UTF_8), UTF_8, format)
                : read(status, headers, response.body() instanceof byte[] bytes ? bytes : new byte[0], format);
        return Result.failure(problem.toErr());
    }

    private static Problem problemOf(
            int status,
            Function<String, @Nullable String> headers,
            byte[] body,
            Charset charset,
            @Nullable ErrorFormat<?> format) {
        Map<String, @Nullable Object> members =
                body.length > BODY_LIMIT ? new HashMap<>() : Json.readObject(new String(body, charset));
        ErrorFormat.Reader reader = format == null ? null : format.reader();
        String type = requireNonNullElse(headers.apply("Content-Type"), "");
        if (reader != null && !members.isEmpty() && !PROBLEM_TYPE.matcher(type).lookingAt()) {
            members = readWith(reader, status, members);
        }
        members.put("status", status); // RFC 9457 calls the body's own only advisory.
        return Problem.fromMap(members)
                .withRetryAfter(RetryAfterHeader.read(headers.apply(RetryAfterHeader.NAME), headers.apply("Date")));
    }

    /** Returns the members of the problem that the reader sees in a body, or else the body's own. */
    private static Map<String, @Nullable Object> readWith(
            ErrorFormat.Reader reader, int status, Map<String, @Nullable Object> body) {
        try {
            Problem problem = reader.read(status, new LinkedHashMap<>(body));
            if (problem == null) {
                return body;
            }
            Map<String, @Nullable Object> members = problem.toMap();
            members.remove("kind", Kind.UNKNOWN.name());
            problem.extensions().forEach(members::putIfAbsent);
            return members;
        } catch (Exception | LinkageError | AssertionError | StackOverflowError unread) {
            // A reader that casts what it finds will throw on every other supplier's body, so this is no warning.
            System.getLogger("dev.errata.http")
                    .log(Level.DEBUG, "An ErrorFormat's reader failed, and was passed over", unread);
            return body;
        }
    }

    /** Inflates no more than is needed to see that the body is too large. */
    private static byte[] inflate(byte[] body, @Nullable String coding) {
        InputStream sent = new ByteArrayInputStream(body);
        try (InputStream plain = switch (coding == null ? "" : coding.strip().toLowerCase(Locale.ROOT)) {
            case "gzip", "x-gzip" -> new GZIPInputStream(sent);
            case "deflate" -> new InflaterInputStream(sent);
            default -> sent;
        }) {
            return plain.readNBytes(BODY_LIMIT + 1);
        } catch (IOException | StackOverflowError notInflated) {
            // Some clients inflate the body and keep the header. A damaged body is not JSON, and is passed over later.
            // The stack overflows on thousands of empty gzip members, since JDK 17 recurses for each.
            return body;
        }
    }

    private static Charset charsetOf(@Nullable String contentType) {
        Matcher parameter = CHARSET.matcher(contentType == null ? "" : contentType);
        try {
            return parameter.find() ? Charset.forName(parameter.group(1)) : UTF_8;
        } catch (IllegalArgumentException unknown) {
            return UTF_8;
        }
    }
}
