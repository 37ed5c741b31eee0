package dev.errata.processor.model;

import java.util.List;

/**
 * What a field's type holds, at any depth.
 *
 * @param data the {@code @ErrorData} records in it
 * @param holdsError whether it reaches an {@code Err}, a {@code Throwable} or a {@code Result}
 * @param secrets the records with a sensitive component that would be printed whole, outside any {@code @ErrorData}
 * @param plainRecords the records that are sent as text, or are components that are left out for their secrets
 * @param inaccessible the types inside its {@code @ErrorData} records that generated code cannot name
 */
public record FieldContent(
        Shape shape,
        List<DataRecord> data,
        boolean holdsError,
        List<ClassId> secrets,
        List<PlainRecord> plainRecords,
        List<TypeRef> inaccessible) {

    /** Stands for a type that could not be read. */
    public static final FieldContent UNKNOWN = of(new Shape.OpenShape(TypeRef.Named.OBJECT));

    /** A record without {@code @ErrorData}, and whether it has a secret. */
    public record PlainRecord(ClassId id, boolean secret) {}

    public static FieldContent of(Shape shape) {
        return new FieldContent(shape, List.of(), false, List.of(), List.of(), List.of());
    }
}
