package dev.errata.internal.wire;

import dev.errata.internal.grammar.ContainerType;
import dev.errata.internal.grammar.ScalarType;
import dev.errata.internal.model.DataDefinition;
import dev.errata.internal.model.FieldDefinition;
import dev.errata.internal.model.FrozenList;
import dev.errata.internal.model.FrozenMap;
import dev.errata.internal.model.FrozenSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns JSON values back into a field's type. The declaration says what a value becomes, and the wire never does. */
final class FieldDecoder {
    private final List<DataDefinition> data;

    FieldDecoder(List<DataDefinition> data) {
        this.data = data;
    }

    /**
     * Returns the field's value.
     *
     * @throws RuntimeException if it does not fit, or its type is not one that is rebuilt
     */
    @Nullable
    Object decode(@Nullable Object json, FieldDefinition field) {
        return decode(json, FieldType.of(field.classes(), data));
    }

    private @Nullable Object decode(@Nullable Object json, FieldType type) {
        if (type instanceof FieldType.Container container && container.type() == ContainerType.OPTIONAL) {
            return optional(json, container.arguments().get(0));
        }
        if (json == null) {
            require(!(type instanceof FieldType.Scalar scalar && scalar.primitive()), "a primitive cannot be null");
            return null;
        }
        if (type instanceof FieldType.Container container) {
            return collection(json, container);
        }
        if (type instanceof FieldType.Data record) {
            return record((Map<?, ?>) json, record.definition());
        }
        require(
                type instanceof FieldType.Scalar scalar ? fits(json, scalar.type()) : json instanceof String,
                "it is the wrong kind of JSON value");
        return parse(json.toString(), type);
    }

    private static boolean fits(Object json, ScalarType type) {
        // A reader that keeps numbers as doubles may have rounded a large one.
        boolean rounded = json instanceof Double number && Math.abs(number) > JsonValues.SAFE_INTEGER;
        return switch (type.form()) {
            case TEXT -> json instanceof String;
            case FLAG -> json instanceof Boolean;
            case NUMBER_OR_TEXT -> json instanceof Number || json instanceof String;
            case INTEGER, INTEGER_OR_TEXT, DIGITS -> (json instanceof Number && !rounded) || json instanceof String;
        };
    }

    /** Reads a scalar or an enum constant, which are also the types that a map's key can have. */
    private static Object parse(String text, FieldType type) {
        if (type instanceof FieldType.Scalar scalar) {
            return scalar.type().parse(text);
        }
        if (type instanceof FieldType.Constant constants) {
            for (Object constant : constants.enumClass().getEnumConstants()) {
                if (((Enum<?>) constant).name().equals(text)) {
                    return constant;
                }
            }
        }
        throw new IllegalArgumentException("no value of the type is known by this text");
    }

    private Optional<?> optional(@Nullable Object json, FieldType content) {
        boolean printed = json instanceof String text
                && (text.equals("Optional.empty") || (text.startsWith("Optional[") && text.endsWith("]")));
        require(!printed, "release 0.1.0 stored the text of an Optional, which is not its value");
        return json == null ? Optional.empty() : Optional.ofNullable(decode(json, content));
    }

    private Object collection(Object json, FieldType.Container container) {
        List<FieldType> arguments = container.arguments();
        if (container.type() == ContainerType.MAP) {
            Map<?, ?> object = (Map<?, ?>) json;
            Map<Object, @Nullable Object> map = new LinkedHashMap<>();
            object.forEach(
                    (key, value) -> map.put(parse((String) key, arguments.get(0)), decode(value, arguments.get(1))));
            require(map.size() == object.size(), "two keys are the same value");
            return FrozenMap.copyOf(map);
        }
        List<@Nullable Object> elements = new ArrayList<>();
        for (Object element : (List<?>) json) {
            elements.add(decode(element, arguments.get(0)));
        }
        return container.type() == ContainerType.SET ? FrozenSet.copyOf(elements) : FrozenList.copyOf(elements);
    }

    private Object record(Map<?, ?> object, DataDefinition definition) {
        List<@Nullable Object> values = new ArrayList<>();
        for (FieldDefinition component : definition.components()) {
            require(object.containsKey(component.name()), "a component was not sent");
            values.add(decode(object.get(component.name()), component));
        }
        return definition.constructor().apply(values.toArray());
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
