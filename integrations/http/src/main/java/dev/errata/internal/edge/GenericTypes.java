package dev.errata.internal.edge;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.stream.Stream;

/** Reads the generic types that a class inherits. */
final class GenericTypes {
    private GenericTypes() {}

    /** Returns the class that a type, written in a supertype of the owner, has in the owner. */
    static Class<?> erasure(Type type, Class<?> owner) {
        if (type instanceof ParameterizedType generic) {
            return (Class<?>) generic.getRawType();
        }
        if (type instanceof GenericArrayType array) {
            return erasure(array.getGenericComponentType(), owner).arrayType();
        }
        if (type instanceof TypeVariable<?> variable) {
            return erasure(argumentsFor(variable, owner).findFirst().orElse(variable.getBounds()[0]), owner);
        }
        return (Class<?>) type;
    }

    private static Stream<Type> argumentsFor(TypeVariable<?> variable, Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .flatMap(parent -> {
                    Class<?> raw = erasure(parent, type);
                    int position = List.of(raw.getTypeParameters()).indexOf(variable);
                    return position >= 0 && parent instanceof ParameterizedType generic
                            ? Stream.of(generic.getActualTypeArguments()[position])
                            : argumentsFor(variable, raw);
                });
    }
}
