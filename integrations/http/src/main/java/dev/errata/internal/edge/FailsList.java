package dev.errata.internal.edge;

import dev.errata.annotations.Fails;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The list of {@link Fails} that holds for a method, by the rules that the compiler plugin follows.
 *
 * @param errors the interfaces of the listed errors
 */
public record FailsList(List<Class<?>> errors) {
    /** A method of a class or of a supertype, with the parameters that it has in that class. */
    private record Member(Method method, List<Class<?>> parameters) {}

    /** Returns the method's own list or else what it inherits, with its type's. No list is not an empty one. */
    public static Optional<FailsList> of(Method method) {
        if (method.isBridge()) {
            return calledBy(method).flatMap(FailsList::of);
        }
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
        List<FailsList> above = namesakesOf(method).stream()
                .filter(other -> overrides(method, other))
                .flatMap(other -> of(other.method()).stream())
                .toList();
        return above.stream()
                .reduce(FailsList::or)
                .map(any -> new FailsList(any.errors.stream()
                        .filter(error -> above.stream().allMatch(list -> list.covers(error)))
                        .toList()));
    }

    private FailsList or(FailsList other) {
        return new FailsList(
                Stream.concat(errors.stream(), other.errors.stream()).distinct().toList());
    }

    /** A bridge has the erased parameters of an inherited method, and calls the nearest implementation of that. */
    private static Optional<Method> calledBy(Method bridge) {
        List<Member> members = namesakesOf(bridge);
        List<List<Class<?>>> bridged = members.stream()
                .filter(member -> Arrays.equals(member.method().getParameterTypes(), bridge.getParameterTypes()))
                .map(Member::parameters)
                .toList();
        return members.stream()
                .filter(member -> bridged.contains(member.parameters()))
                .map(Member::method)
                .findFirst();
    }

    /** Returns the instance methods of this name that were written in its class or a supertype, the nearest first. */
    private static List<Member> namesakesOf(Method method) {
        return Supertype.allOf(method.getDeclaringClass())
                .flatMap(owner -> Stream.of(owner.type().getDeclaredMethods())
                        .filter(other -> other.getName().equals(method.getName())
                                && !other.isBridge()
                                && (other.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) == 0)
                        .map(other -> new Member(other, owner.parametersOf(other))))
                .toList();
    }

    private static boolean overrides(Method method, Member member) {
        Class<?> owner = method.getDeclaringClass();
        Method other = member.method();
        boolean visible = (other.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                || other.getDeclaringClass().getPackageName().equals(owner.getPackageName());
        return other.getDeclaringClass() != owner
                && visible
                && (member.parameters().equals(List.of(method.getParameterTypes()))
                        || Arrays.equals(other.getParameterTypes(), method.getParameterTypes()));
    }
}
