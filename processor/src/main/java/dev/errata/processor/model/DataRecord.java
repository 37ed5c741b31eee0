package dev.errata.processor.model;

import java.util.List;
import java.util.stream.Stream;

/** An {@code @ErrorData} record, with the type arguments that one field gives it. */
public record DataRecord(Shape.DataShape shape, List<Component> components) {
    /**
     * One component.
     *
     * @param type as it is declared, with the record's type arguments filled in
     * @param parameter the type that generated code passes to the constructor, which is erased in a generic record
     */
    public record Component(String name, TypeRef type, TypeRef parameter, Shape shape, boolean sensitive) {}

    public String name() {
        return shape.type().toString();
    }

    public boolean isRebuilt() {
        return components.stream().noneMatch(Component::sensitive);
    }

    /** Returns every class that generated code names to describe the record. */
    public Stream<ClassId> classes() {
        return Stream.concat(
                shape.type().classes(),
                components.stream()
                        .filter(part -> !part.sensitive())
                        .flatMap(part -> part.type().classes()));
    }
}
