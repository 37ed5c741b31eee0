package dev.errata.internal.edge;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A class, or one of its supertypes, as that class sees it.
 *
 * @param arguments the erased types that the class gives to the type's variables
 */
record Supertype(Class<?> type, Map<TypeVariable<?>, Class<?>> arguments) {
    /** Returns the class, then its superclasses, then the interfaces. An interface may repeat. */
    static Stream<Supertype> allOf(Class<?> type) {
        return new Supertype(type, Map.of()).withAncestors();
    }

    /** Returns the parameters that an override of one of this type's methods has. */
    List<Class<?>> parametersOf(Method method) {
        return Stream.of(method.getGenericParameterTypes())
                .<Class<?>>map(this::erasure)
                .toList();
    }

    private Stream<Supertype> withAncestors() {
        Stream<Type> parents =
                Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()));
        return Stream.concat(Stream.of(this), parents.map(this::parent).flatMap(Supertype::withAncestors));
    }

    private Supertype parent(Type parent) {
        Map<TypeVariable<?>, Class<?>> given = new HashMap<>();
        for (Type level = parent; level instanceof ParameterizedType generic; level = generic.getOwnerType()) {
            TypeVariable<?>[] variables = erasure(generic).getTypeParameters();
            for (int i = 0; i < variables.length; i++) {
                given.put(variables[i], erasure(generic.getActualTypeArguments()[i]));
            }
        }
        return new Supertype(erasure(parent), given);
    }

    private Class<?> erasure(Type written) {
        if (written instanceof ParameterizedType generic) {
            return (Class<?>) generic.getRawType();
        }
        if (written instanceof GenericArrayType array) {
            return erasure(array.getGenericComponentType()).arrayType();
        }
        if (written instanceof TypeVariable<?> variable) {
            Class<?> given = arguments.get(variable);
            return given != null ? given : erasure(variable.getBounds()[0]);
        }
        return written instanceof WildcardType wildcard ? erasure(wildcard.getUpperBounds()[0]) : (Class<?>) written;
    }
}
