package dev.errata.internal.grammar;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The generic types that a field is rebuilt as. With {@link ScalarType}, this is the table of field types. */
public enum ContainerType {
    LIST(List.class, 1),
    SET(Set.class, 1),
    MAP(Map.class, 2),
    OPTIONAL(Optional.class, 1);

    private final Class<?> javaType;
    private final int arity;

    ContainerType(Class<?> javaType, int arity) {
        this.javaType = javaType;
        this.arity = arity;
    }

    /** Returns the row for a class's name, or null. */
    public static @Nullable ContainerType named(String className) {
        for (ContainerType type : values()) {
            if (type.javaType.getName().equals(className)) {
                return type;
            }
        }
        return null;
    }

    public Class<?> javaType() {
        return javaType;
    }

    /** Returns the number of type arguments. */
    public int arity() {
        return arity;
    }

    /** Whether a record copies a value of this type, because the caller could change it afterwards. */
    public boolean isCopied() {
        return this != OPTIONAL;
    }
}
