package dev.errata.internal.spring.answer;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/**
 * What the answer to a failure needs to know of the request.
 *
 * @param accept its {@code Accept} headers
 * @param handler what Spring chose to handle it, if it came so far
 */
public record Caller(
        Locale locale, List<String> accept, @Nullable Object handler) {
    /** Whether it names HTML, and likes no JSON better. */
    public boolean wantsHtml() {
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
