package dev.errata.internal.spring.input;

import static dev.errata.internal.input.Violations.missing;
import static dev.errata.internal.input.Violations.wrongType;
import static java.util.Objects.requireNonNullElse;

import dev.errata.http.InvalidRequest.Violation;
import dev.errata.internal.input.ConstraintInput;
import dev.errata.internal.input.JsonInput;
import dev.errata.internal.input.Naming;
import dev.errata.internal.input.Violations;
import java.util.List;
import java.util.Optional;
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

/** Reads the violations in Spring's exceptions for bad input. */
public final class InvalidInput {
    private static final boolean SERVLET = Violations.canLoad("jakarta.servlet.ServletException");

    private final JsonInput json;
    private final HandlerArguments arguments;

    public InvalidInput(BeanFactory beans) {
        json = new JsonInput(type -> beans.getBeanProvider(type).getIfUnique());
        arguments = new HandlerArguments(json);
    }

    /** Returns the violations in a steady order, or none if the exception is not the client's fault. */
    public List<Violation> violationsIn(Throwable thrown) {
        return Violations.sorted(unsorted(thrown));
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
                            ? wrongType(HandlerArguments.nameOf(input.getMethodParameter()))
                            : unreadable(thrown));
        }
        if (thrown instanceof HttpMessageNotReadableException) {
            return Stream.of(unreadable(thrown));
        }
        return Stream.concat(
                SERVLET ? ServletInput.violationsIn(thrown) : Stream.of(),
                Violations.HAS_BEAN_VALIDATION
                        ? ConstraintInput.violationsIn(thrown, arguments, bean -> Optional.empty())
                        : Stream.of());
    }

    private static @Nullable MethodParameter parameterOf(Throwable thrown) {
        if (thrown instanceof ServerWebInputException input) {
            return input.getMethodParameter();
        }
        return thrown instanceof MethodArgumentNotValidException invalid ? invalid.getParameter() : null;
    }

    private Violation unreadable(Throwable thrown) {
        return json.violationIn(thrown).orElse(Violations.UNREADABLE);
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
        String field = HandlerArguments.nameOf(argument.getMethodParameter()) + element;
        return argument.getResolvableErrors().stream().map(error -> violation(field, error));
    }

    private Stream<Violation> inBean(
            List<ObjectError> errors, @Nullable Object bean, @Nullable MethodParameter parameter, String prefix) {
        Naming naming = parameter == null ? json : arguments.namingIn(parameter);
        return errors.stream().map(error -> {
            if (!(error instanceof FieldError inField)) {
                return violation(prefix, error);
            }
            // The binder reports the name that it was sent, and the validator reports Java's.
            return inField.isBindingFailure()
                    ? wrongType(Naming.join(prefix, inField.getField()))
                    : violation(Naming.join(prefix, naming.translate(bean, inField.getField())), error);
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
