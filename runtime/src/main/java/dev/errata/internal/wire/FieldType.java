package dev.errata.internal.wire;

import dev.errata.internal.grammar.ContainerType;
import dev.errata.internal.grammar.ScalarType;
import dev.errata.internal.model.DataDefinition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** What a field is rebuilt as. */
sealed interface FieldType {
    record Scalar(ScalarType type, boolean primitive) implements FieldType {}

    record Constant(Class<?> enumClass) implements FieldType {}

    record Container(ContainerType type, List<FieldType> arguments) implements FieldType {}

    record Data(DataDefinition definition) implements FieldType {}

    /** Any other type, of which only null is rebuilt. */
    record Other() implements FieldType {}

    /**
     * Reads a type in which each generic class is followed by its arguments: {@code Map, String, List, Long}. Code that
     * 0.1.0 generated gives arguments only for a list, so a missing one is not an error.
     */
    static FieldType of(List<Class<?>> classes, List<DataDefinition> data) {
        return next(new ArrayDeque<>(classes), data);
    }

    private static FieldType next(Deque<Class<?>> rest, List<DataDefinition> data) {
        for (DataDefinition definition : data) {
            if (Collections.indexOfSubList(List.copyOf(rest), definition.classes()) == 0) {
                definition.classes().forEach(taken -> rest.pop());
                return new Data(definition);
            }
        }
        Class<?> type = Objects.requireNonNullElse(rest.poll(), Object.class);
        ScalarType scalar = ScalarType.named(type.getName());
        if (scalar != null) {
            return new Scalar(scalar, type.isPrimitive());
        }
        ContainerType container = ContainerType.named(type.getName());
        if (container == null) {
            return type.isEnum() ? new Constant(type) : new Other();
        }
        List<FieldType> arguments = new ArrayList<>();
        while (arguments.size() < container.arity()) {
            arguments.add(next(rest, data));
        }
        return new Container(container, List.copyOf(arguments));
    }
}
