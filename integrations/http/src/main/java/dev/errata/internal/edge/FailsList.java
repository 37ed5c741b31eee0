package dev.errata.internal.edge;

import dev.errata.annotations.Fails;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The list of {@link Fails} that holds for a method, by the rules that the compiler plugin follows.
 *
 * @param errors the interfaces of the listed errors
 */
public record FailsList(List<Class<?>> errors) {
    /** Returns the method's own list or else what it inherits, with its type's. No list is not an empty one. */
    public static Optional<FailsList> of(Method method) {
        Optional<FailsList> own = statedBy(method.getAnnotation(Fails.class)).or(() -> inheritedBy(method));
        Optional<FailsList> shared = Modifier.isPrivate(method.getModifiers())
                ? Optional.empty()
                : statedBy(method.getDeclaringClass().getAnnotation(Fails.class));
        return Stream.of(own, shared).flatMap(Optional::stream).reduce(FailsList::or);
    }

    /** Whether the error, given as its interface or its record, is listed or descends from one that is. */
    public boolean covers(Class<?> error) {
        return errors.stream().anyMatch(listed -> listed.isAssignableFrom(error));
    }

    private static Optional<FailsList> statedBy(@Nullable Fails annotation) {
        return Optional.ofNullable(annotation).map(stated -> new FailsList(List.of(stated.value())));
    }

    /** A method that implements several may fail only as all of them allow. */
    private static Optional<FailsList> inheritedBy(Method method) {
        return ancestorsOf(method.getDeclaringClass())
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(other -> overrides(method, other))
                .flatMap(other -> of(other).stream())
                .reduce(FailsList::and);
    }

    private FailsList or(FailsList other) {
        return new FailsList(
                Stream.concat(errors.stream(), other.errors.stream()).distinct().toList());
    }

    private FailsList and(FailsList other) {
        return new FailsList(or(other).errors.stream()
                .filter(error -> covers(error) && other.covers(error))
                .toList());
    }

    private static Stream<Class<?>> ancestorsOf(Class<?> type) {
        return Stream.<Class<?>>concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .flatMap(parent -> Stream.concat(Stream.of(parent), ancestorsOf(parent)));
    }

    private static boolean overrides(Method method, Method other) {
        return other.getName().equals(method.getName())
                && other.getParameterCount() == method.getParameterCount()
                && !other.isBridge()
                && (other.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) == 0
                && IntStream.range(0, other.getParameterCount())
                        .allMatch(i -> method.getParameterTypes()[i]
                                == GenericTypes.erasure(
                                        other.getGenericParameterTypes()[i], method.getDeclaringClass()));
    }
}
