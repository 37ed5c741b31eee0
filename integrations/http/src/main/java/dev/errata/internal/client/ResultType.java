package dev.errata.internal.client;

import dev.errata.Result;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Optional;

/** Gives the type as which a client library should read the body of a success. */
public final class ResultType {
    private ResultType() {}

    /** Returns {@code T} for {@code Result<T>}, and none for a type that is not a {@code Result}. */
    public static Optional<Type> valueOf(Type type) {
        if (type instanceof ParameterizedType generic && generic.getRawType() == Result.class) {
            Type value = generic.getActualTypeArguments()[0];
            return Optional.of(value instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : value);
        }
        return type == Result.class ? Optional.of(Object.class) : Optional.empty();
    }
}
