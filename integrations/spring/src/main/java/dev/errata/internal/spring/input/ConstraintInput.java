package dev.errata.internal.spring.input;

import dev.errata.http.InvalidRequest.Violation;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.util.ReflectionUtils;

/** Reads Bean Validation's own exception, which a {@code @Validated} bean throws. */
final class ConstraintInput {
    private ConstraintInput() {}

    /** Only an argument can be the client's fault. A return value or a stored entity is ours. */
    static Stream<Violation> violationsIn(Throwable thrown, FieldNames names) {
        if (!(thrown instanceof ConstraintViolationException exception)
                || exception.getConstraintViolations() == null) {
            return Stream.of();
        }
        List<Violation> violations = new ArrayList<>();
        for (ConstraintViolation<?> violation : exception.getConstraintViolations()) {
            List<Path.Node> nodes = new ArrayList<>();
            violation.getPropertyPath().forEach(nodes::add);
            ElementKind second = nodes.size() < 2 ? null : nodes.get(1).getKind();
            if (nodes.isEmpty()
                    || nodes.get(0).getKind() != ElementKind.METHOD
                    || (second != ElementKind.PARAMETER && second != ElementKind.CROSS_PARAMETER)) {
                return Stream.of();
            }
            violations.add(new Violation(
                    second == ElementKind.PARAMETER ? fieldOf(violation, nodes, names) : "",
                    violation
                            .getConstraintDescriptor()
                            .getAnnotation()
                            .annotationType()
                            .getSimpleName(),
                    violation.getMessage()));
        }
        return violations.stream();
    }

    private static String fieldOf(ConstraintViolation<?> violation, List<Path.Node> nodes, FieldNames names) {
        int position = nodes.get(1).as(Path.ParameterNode.class).getParameterIndex();
        MethodParameter parameter = parameterOf(violation, nodes.get(0).as(Path.MethodNode.class), position);
        String path = "";
        boolean inBean = false;
        for (Path.Node node : nodes.subList(2, nodes.size())) {
            if (node.isInIterable()) {
                path += "[" + Objects.toString(node.getIndex() != null ? node.getIndex() : node.getKey(), "") + "]";
            }
            if (node.getKind() == ElementKind.PROPERTY) {
                path = FieldNames.join(path, node.getName());
            }
            inBean |= node.getKind() != ElementKind.CONTAINER_ELEMENT;
        }
        if (inBean) {
            return names.within(violation.getExecutableParameters()[position], path, parameter);
        }
        return (parameter == null ? nodes.get(1).getName() : FieldNames.of(parameter)) + path;
    }

    private static @Nullable MethodParameter parameterOf(
            ConstraintViolation<?> violation, Path.MethodNode node, int position) {
        Method method = ReflectionUtils.findMethod(
                violation.getRootBeanClass(),
                node.getName(),
                node.getParameterTypes().toArray(new Class<?>[0]));
        return method == null ? null : new AnnotatedMethod(method).getMethodParameters()[position];
    }
}
