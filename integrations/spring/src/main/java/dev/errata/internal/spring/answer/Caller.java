package dev.errata.internal.spring.answer;

import dev.errata.http.ErrorRequest;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpRequest;
import org.springframework.http.MediaType;

/**
 * What the answer to a failure needs to know of the request.
 *
 * @param accept its {@code Accept} headers
 * @param handler what Spring chose to handle it, if it came so far
 * @param committed whether the first bytes of another answer have been sent
 * @param request copies the headers, and so is asked only for an answer that will be sent
 */
public record Caller(
        Locale locale,
        List<String> accept,
        @Nullable String query,
        @Nullable Object handler,
        boolean committed,
        Supplier<ErrorRequest> request) {
    public static ErrorRequest requestOf(HttpRequest request, Locale locale) {
        return ErrorRequest.of(
                request.getMethod().name(),
                request.getURI().getRawPath(),
                StatedStatus.mapOf(request.getHeaders()),
                locale);
    }

    /** Whether it names HTML, and likes no JSON better. */
    boolean wantsHtml() {
        double html = 0;
        double json = 0;
        try {
            for (MediaType type : MediaType.parseMediaTypes(accept)) {
                if (type.equalsTypeAndSubtype(MediaType.TEXT_HTML)) {
                    html = type.getQualityValue();
                } else if (type.getSubtype().endsWith("json")) {
                    json = Math.max(json, type.getQualityValue());
                }
            }
        } catch (IllegalArgumentException malformed) {
            return false;
        }
        return html > json;
    }
}
