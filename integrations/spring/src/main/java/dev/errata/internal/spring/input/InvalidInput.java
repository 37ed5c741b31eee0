package dev.errata.internal.spring.input;

import static java.util.Objects.requireNonNullElse;

import dev.errata.Errors;
import dev.errata.http.InvalidRequest.Violation;
import dev.errata.internal.spring.Settings;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.core.MethodParameter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.validation.method.ParameterErrors;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.server.MissingRequestValueException;
import org.springframework.web.server.ServerWebInputException;

/**
 * Reads the violations in an exception. The text of Spring's and Jackson's exceptions names classes and repeats the
 * value, so only a constraint's own message is ever used.
 */
public final class InvalidInput {
    private static final boolean SERVLET = Settings.has("jakarta.servlet.ServletException");
    private static final boolean BEAN_VALIDATION = Settings.has("jakarta.validation.ConstraintViolationException");

    private final FieldNames names;

    public InvalidInput(BeanFactory beans) {
        this.names = new FieldNames(beans);
    }

    static Violation wrongType(String field) {
        return new Violation(field, "Type", "has the wrong type");
    }

    static Violation missing(String field) {
        return new Violation(field, "Required", "is missing");
    }

    static Violation unknown(String field) {
        return new Violation(field, "Known", "is not a known field");
    }

    /** Returns the violations in a steady order, or none if the exception is not the client's fault. */
    public List<Violation> violationsIn(Throwable thrown) {
        return unsorted(thrown)
                .distinct()
                .sorted(Comparator.comparing(Violation::field)
                        .thenComparing(Violation::constraint)
                        .thenComparing(Violation::message))
                .toList();
    }

    private Stream<Violation> unsorted(Throwable thrown) {
        if (thrown instanceof BindingResult bound) {
            return inBean(bound.getAllErrors(), bound.getTarget(), parameterOf(thrown), "");
        }
        if (thrown instanceof MethodValidationResult method) {
            return method.isForReturnValue() ? Stream.of() : inArguments(method);
        }
        if (thrown instanceof MethodArgumentTypeMismatchException mismatch) {
            return Stream.of(wrongType(mismatch.getName()));
        }
        if (thrown instanceof MissingRequestValueException absent) {
            return Stream.of(missing(absent.getName()));
        }
        if (thrown instanceof ServerWebInputException input && input.getMethodParameter() != null) {
            return Stream.of(
                    input.getCause() instanceof TypeMismatchException
                            ? wrongType(FieldNames.of(input.getMethodParameter()))
                            : unreadable(thrown));
        }
        if (thrown instanceof HttpMessageNotReadableException) {
            return Stream.of(unreadable(thrown));
        }
        return Stream.concat(
                SERVLET ? ServletInput.violationsIn(thrown) : Stream.of(),
                BEAN_VALIDATION ? ConstraintInput.violationsIn(thrown, names) : Stream.of());
    }

    private static @Nullable MethodParameter parameterOf(Throwable thrown) {
        if (thrown instanceof ServerWebInputException input) {
            return input.getMethodParameter();
        }
        return thrown instanceof MethodArgumentNotValidException invalid ? invalid.getParameter() : null;
    }

    private Violation unreadable(Throwable thrown) {
        return Errors.findAll(thrown, Throwable.class).stream()
                .flatMap(cause -> names.libraries().stream().flatMap(json -> json.mismatchIn(cause).stream()))
                .findFirst()
                .orElse(new Violation("", "Readable", "the body is missing or cannot be read"));
    }

    private Stream<Violation> inArguments(MethodValidationResult method) {
        return Stream.concat(
                method.getParameterValidationResults().stream().flatMap(this::inArgument),
                method.getCrossParameterValidationResults().stream().map(error -> violation("", error)));
    }

    private Stream<Violation> inArgument(ParameterValidationResult argument) {
        Object key = argument.getContainerIndex() != null ? argument.getContainerIndex() : argument.getContainerKey();
        String element = key == null ? "" : "[" + key + "]";
        if (argument instanceof ParameterErrors bean) {
            return inBean(bean.getAllErrors(), bean.getArgument(), bean.getMethodParameter(), element);
        }
        String field = FieldNames.of(argument.getMethodParameter()) + element;
        return argument.getResolvableErrors().stream().map(error -> violation(field, error));
    }

    private Stream<Violation> inBean(
            List<ObjectError> errors, @Nullable Object bean, @Nullable MethodParameter parameter, String prefix) {
        return errors.stream().map(error -> {
            if (!(error instanceof FieldError inField)) {
                return violation(prefix, error);
            }
            String field = FieldNames.join(prefix, names.within(bean, inField.getField(), parameter));
            return inField.isBindingFailure() ? wrongType(field) : violation(field, error);
        });
    }

    /** The last code is the plainest, which for Bean Validation is the annotation's name. */
    private static Violation violation(String field, MessageSourceResolvable error) {
        String[] codes = error.getCodes();
        return new Violation(
                field,
                codes == null || codes.length == 0 ? "Valid" : codes[codes.length - 1],
                requireNonNullElse(error.getDefaultMessage(), "is invalid"));
    }
}
