package dev.errata.internal.input;

import dev.errata.http.InvalidRequest.Violation;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Reads Bean Validation's own exception. Use it only if {@link Violations#HAS_BEAN_VALIDATION}. */
public final class ConstraintInput {
    private ConstraintInput() {}

    /**
     * Returns the violations, or none unless all are the client's fault. A return value or a stored entity is ours.
     *
     * @param filled gives the naming of a bean whose own properties came from the request, and none for any other
     */
    public static Stream<Violation> violationsIn(
            Throwable thrown, Arguments arguments, Function<Object, Optional<Naming>> filled) {
        List<Optional<Violation>> found = allIn(thrown)
                .map(violation -> nodesOf(violation).stream().anyMatch(node -> node.getKind() == ElementKind.METHOD)
                        ? inArgument(violation, arguments)
                        : filled.apply(violation.getRootBean()).map(naming -> inBean(violation, naming)))
                .toList();
        return found.contains(Optional.empty()) ? Stream.of() : found.stream().flatMap(Optional::stream);
    }

    /** Whether the exception reports violations, of which none is in a return value. */
    public static boolean sparesReturnValue(Throwable thrown) {
        return thrown instanceof ConstraintViolationException
                && allIn(thrown)
                        .flatMap(violation -> nodesOf(violation).stream())
                        .noneMatch(node -> node.getKind() == ElementKind.RETURN_VALUE);
    }

    private static Stream<ConstraintViolation<?>> allIn(Throwable thrown) {
        return thrown instanceof ConstraintViolationException exception && exception.getConstraintViolations() != null
                ? exception.getConstraintViolations().stream()
                : Stream.of();
    }

    private static Optional<Violation> inArgument(ConstraintViolation<?> violation, Arguments arguments) {
        List<Path.Node> nodes = nodesOf(violation);
        if (nodes.size() < 2) {
            return Optional.empty();
        }
        return switch (nodes.get(1).getKind()) {
            case PARAMETER -> Optional.of(named(fieldOf(violation, nodes, arguments), violation));
            case CROSS_PARAMETER -> Optional.of(named("", violation));
            default -> Optional.empty();
        };
    }

    private static Violation inBean(ConstraintViolation<?> violation, Naming naming) {
        return named(naming.translate(violation.getRootBean(), pathOf(nodesOf(violation))), violation);
    }

    private static List<Path.Node> nodesOf(ConstraintViolation<?> violation) {
        return StreamSupport.stream(violation.getPropertyPath().spliterator(), false)
                .toList();
    }

    private static Violation named(String field, ConstraintViolation<?> violation) {
        Class<?> constraint =
                violation.getConstraintDescriptor().getAnnotation().annotationType();
        return new Violation(field, constraint.getSimpleName(), violation.getMessage());
    }

    private static String fieldOf(ConstraintViolation<?> violation, List<Path.Node> nodes, Arguments arguments) {
        int position = nodes.get(1).as(Path.ParameterNode.class).getParameterIndex();
        List<Path.Node> within = nodes.subList(2, nodes.size());
        Method method = methodOf(violation.getRootBeanClass(), nodes.get(0).as(Path.MethodNode.class))
                .orElse(null);
        if (method == null) {
            return Naming.join(nodes.get(1).getName(), pathOf(within));
        }
        if (within.stream().allMatch(node -> node.getKind() == ElementKind.CONTAINER_ELEMENT)) {
            return arguments.nameOf(method, position) + pathOf(within);
        }
        Object bean = violation.getExecutableParameters()[position];
        return arguments.namingIn(method, position).translate(bean, pathOf(within));
    }

    private static String pathOf(List<Path.Node> nodes) {
        String path = "";
        for (Path.Node node : nodes) {
            if (node.isInIterable()) {
                path += "[" + Objects.toString(node.getIndex() != null ? node.getIndex() : node.getKey(), "") + "]";
            }
            if (node.getKind() == ElementKind.PROPERTY) {
                path = Naming.join(path, node.getName());
            }
        }
        return path;
    }

    private static Optional<Method> methodOf(Class<?> type, Path.MethodNode node) {
        return Stream.concat(
                        Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                                .flatMap(owner -> Stream.of(owner.getDeclaredMethods())),
                        Stream.of(type.getMethods()))
                .filter(method -> method.getName().equals(node.getName())
                        && List.of(method.getParameterTypes()).equals(node.getParameterTypes()))
                .findFirst();
    }
}
