package dev.errata.internal.spring.input;

import dev.errata.http.InvalidRequest.Violation;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.MissingRequestCookieException;
import org.springframework.web.bind.MissingRequestHeaderException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.multipart.support.MissingServletRequestPartException;

/** The exceptions for a missing value that only a servlet application can load. */
final class ServletInput {
    private ServletInput() {}

    static Stream<Violation> violationsIn(Throwable thrown) {
        return Stream.ofNullable(missingName(thrown)).map(InvalidInput::missing);
    }

    private static @Nullable String missingName(Throwable thrown) {
        if (thrown instanceof MissingServletRequestParameterException missing) {
            return missing.getParameterName();
        }
        if (thrown instanceof MissingRequestHeaderException missing) {
            return missing.getHeaderName();
        }
        if (thrown instanceof MissingRequestCookieException missing) {
            return missing.getCookieName();
        }
        return thrown instanceof MissingServletRequestPartException missing ? missing.getRequestPartName() : null;
    }
}
