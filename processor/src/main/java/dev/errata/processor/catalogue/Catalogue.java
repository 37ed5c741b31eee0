package dev.errata.processor.catalogue;

import dev.errata.processor.model.DataRecord;
import dev.errata.processor.model.Domain;
import dev.errata.processor.model.ErrorField;
import dev.errata.processor.model.ErrorSpec;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a domain promises outside the process, in order of code. */
record Catalogue(String domain, String className, List<Entry> errors) {
    /** Raised only when an older reader would misread a file. Members may be added without it. */
    static final int FORMAT_VERSION = 1;

    /** The interface is null in a catalogue of 0.1.0, which also says nothing of data or of withheld fields. */
    record Entry(
            String code,
            String name,
            @Nullable String interfaceName,
            boolean sentinel,
            String kind,
            int status,
            String template,
            List<FieldEntry> fields,
            List<DataEntry> data,
            List<ParentEntry> parents) {}

    /** A field, or a component of an {@code @ErrorData} record. */
    record FieldEntry(String name, String type, boolean sensitive, boolean withheld) {}

    record DataEntry(String type, List<FieldEntry> components) {}

    record ParentEntry(String domain, String code) {}

    static List<ErrorSpec> inOrder(Domain domain) {
        return domain.errors().stream()
                .sorted(Comparator.comparing(ErrorSpec::code))
                .toList();
    }

    static Entry entryOf(ErrorSpec error) {
        return new Entry(
                error.code(),
                error.names().base(),
                error.declaration().toString(),
                error.sentinel(),
                error.status().kind().name(),
                error.status().http(),
                error.template(),
                error.fields().stream()
                        .map(field -> new FieldEntry(
                                field.name(), field.type().toString(), field.sensitive(), field.withheld()))
                        .toList(),
                error.data(ErrorField::sent).stream().map(Catalogue::entryOf).toList(),
                error.parents().stream()
                        .map(parent -> new ParentEntry(parent.domain().name(), parent.code()))
                        .toList());
    }

    private static DataEntry entryOf(DataRecord record) {
        return new DataEntry(
                record.name(),
                record.components().stream()
                        .map(part -> new FieldEntry(part.name(), part.type().toString(), part.sensitive(), false))
                        .toList());
    }
}
