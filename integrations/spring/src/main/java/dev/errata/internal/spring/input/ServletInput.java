package dev.errata.internal.spring.input;

import dev.errata.http.InvalidRequest.Violation;
import dev.errata.internal.input.Violations;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.ConversionNotSupportedException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.web.bind.MissingRequestCookieException;
import org.springframework.web.bind.MissingRequestHeaderException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ModelFactory;
import org.springframework.web.multipart.support.MissingServletRequestPartException;

/** Reads the exceptions that only a servlet application can load, or only Spring MVC throws. */
final class ServletInput {
    /** The constant is Spring MVC's, which a servlet application need not have. */
    private static final String HANDLER = "org.springframework.web.servlet.HandlerMapping.bestMatchingHandler";

    private ServletInput() {}

    static Stream<Violation> violationsIn(Throwable thrown) {
        return thrown instanceof TypeMismatchException mismatch && !(thrown instanceof ConversionNotSupportedException)
                ? attributeName(mismatch).map(Violations::wrongType).stream()
                : Stream.ofNullable(missingName(thrown)).map(Violations::missing);
    }

    /** The exception for a model attribute that is converted from one value has no name, so the handler gives it. */
    private static Optional<String> attributeName(TypeMismatchException mismatch) {
        if (!(RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current)
                || !(current.getRequest().getAttribute(HANDLER) instanceof HandlerMethod handler)) {
            return Optional.empty();
        }
        List<String> names = Stream.of(handler.getMethodParameters())
                .filter(parameter -> parameter.getParameterType() == mismatch.getRequiredType())
                .filter(parameter -> parameter.hasParameterAnnotation(ModelAttribute.class))
                .map(ModelFactory::getNameForParameter)
                .toList();
        return names.stream()
                .filter(name -> names.size() == 1
                        || Objects.equals(current.getRequest().getParameter(name), mismatch.getValue()))
                .findFirst();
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
