package dev.errata.feign;

import dev.errata.Problem;
import dev.errata.http.ErrorFormat;
import dev.errata.http.ProblemReader;
import feign.FeignException;
import feign.Response;
import feign.RetryableException;
import feign.codec.ErrorDecoder;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives Feign's own exception for a 4xx or 5xx, with the received error as its cause. A {@link RetryableException}
 * stays one, so Feign's retries work as before. {@link ErrataCapability} installs this decoder for you.
 *
 * <pre>{@code
 * Feign.builder().errorDecoder(new ProblemDecoder())
 * }</pre>
 */
public final class ProblemDecoder implements ErrorDecoder {
    private final ErrorDecoder first;
    private final @Nullable ErrorFormat<?> format;

    /** Makes a decoder that starts from Feign's default one. It can be shared. */
    @SuppressWarnings("deprecation") // The class that replaces it is only in the latest releases of Feign.
    public ProblemDecoder() {
        this(new ErrorDecoder.Default(), null);
    }

    /**
     * Makes a decoder that asks yours first. An exception of a class that is not Feign's is thrown as it is.
     *
     * @param format one whose {@linkplain ErrorFormat#withReader reader} is asked about each body, or null
     */
    public ProblemDecoder(ErrorDecoder first, @Nullable ErrorFormat<?> format) {
        this.first = Objects.requireNonNull(first, "there is no decoder to ask first");
        this.format = format;
    }

    @Override
    public Exception decode(String methodKey, Response response) {
        Exception decoded = first.decode(methodKey, response);
        Throwable answer = decoded instanceof RetryableException ? decoded.getCause() : decoded;
        if (answer instanceof FeignException refusal && isErrorResponse(refusal) && refusal.getCause() == null) {
            byte[] body = refusal.responseBody().map(ByteBuffer::array).orElse(new byte[0]);
            Problem problem = ProblemReader.read(refusal.status(), name -> header(response, name), body, format);
            try {
                refusal.initCause(problem.toErr().toException());
            } catch (IllegalStateException ignored) {
                // The first decoder made this exception with null for its cause.
            }
        }
        return decoded;
    }

    /** An application may extend Feign's exception, and its subclass is then its own. */
    static boolean isErrorResponse(Throwable thrown) {
        return thrown instanceof FeignException refusal
                && refusal.status() >= 400
                && thrown.getClass().getPackageName().equals(FeignException.class.getPackageName());
    }

    private static @Nullable String header(Response response, String name) {
        return response.headers().getOrDefault(name, List.of()).stream()
                .findFirst()
                .orElse(null);
    }
}
