package dev.errata.internal.value;

import dev.errata.internal.model.DataDefinition;
import dev.errata.internal.model.Exposure;
import dev.errata.internal.model.FieldDefinition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record taken apart.
 *
 * @param isData whether it is marked {@code @ErrorData}
 */
public record OpenRecord(boolean isData, List<Part> parts) {
    /** A component. The value of a sensitive one is null. */
    public record Part(
            String name, boolean sensitive, @Nullable Object value) {}

    /** Returns the parts of an {@code @ErrorData} record, and null for any other value. */
    public static @Nullable List<Part> dataPartsOf(Object value, List<DataDefinition> known) {
        OpenRecord open = value instanceof Record record ? of(record, known) : null;
        return open != null && open.isData() ? open.parts() : null;
    }

    /** Reads the record by generated code if the error has some for it. Returns null if its module forbids reading. */
    static @Nullable OpenRecord of(Record record, List<DataDefinition> known) {
        RecordLayout layout = RecordLayout.of(record.getClass());
        for (DataDefinition definition : known) {
            if (definition.classes().get(0) == record.getClass()) {
                return new OpenRecord(true, partsOf(record, definition, layout));
            }
        }
        return layout.isReadable() ? new OpenRecord(layout.isData(), layout.partsOf(record)) : null;
    }

    private static List<Part> partsOf(Record record, DataDefinition definition, RecordLayout layout) {
        @Nullable Object[] values = definition.reader().apply(record);
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            FieldDefinition component = definition.components().get(i);
            // The record's jar may have gained a mark since the error was compiled against it.
            boolean sensitive = component.exposure() == Exposure.SENSITIVE || layout.isMarked(component.name());
            parts.add(new Part(component.name(), sensitive, sensitive ? null : values[i]));
        }
        return parts;
    }
}
