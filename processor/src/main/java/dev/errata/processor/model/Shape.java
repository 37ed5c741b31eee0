package dev.errata.processor.model;

import dev.errata.internal.grammar.ContainerType;
import dev.errata.internal.grammar.ScalarType;
import java.util.List;

/** How values of a declared type leave the process. */
public sealed interface Shape {
    /** Returns the type, with a wildcard replaced by its bound. */
    TypeRef type();

    /** A row of the table of scalars. */
    record ScalarShape(TypeRef type, ScalarType row) implements Shape {}

    record EnumShape(TypeRef type, List<String> constants) implements Shape {}

    /** A row of the table of containers, or another collection or map, which is sent like one but not rebuilt. */
    record ContainerShape(TypeRef type, ContainerType row, List<Shape> arguments) implements Shape {
        public boolean isRebuilt() {
            return type.is(row.javaType().getName());
        }
    }

    /** An {@code @ErrorData} record, whose components are in the {@link DataRecord} of the same type. */
    record DataShape(TypeRef.Named type, List<Shape> arguments) implements Shape {}

    /** Any other class, which is sent as its text. */
    record TextShape(TypeRef type) implements Shape {}

    /** A type such as {@code Object}, whose value may turn out to have any of the other shapes. */
    record OpenShape(TypeRef type) implements Shape {}
}
