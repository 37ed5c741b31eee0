package dev.errata.processor.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A field that a record can have. */
public record ErrorField(String name, TypeRef type, Set<FieldMark> marks, FieldContent content) {
    /** Whether its declaration says that it is sensitive. */
    public boolean marked() {
        return marks.contains(FieldMark.SENSITIVE);
    }

    public boolean retryAfter() {
        return marks.contains(FieldMark.RETRY_AFTER);
    }

    /** Whether it is neither printed nor sent. */
    public boolean sensitive() {
        return marked() || !content.secrets().isEmpty();
    }

    /** Whether it is printed, but not sent. */
    public boolean withheld() {
        return !sensitive() && content.holdsError();
    }

    public boolean sent() {
        return !sensitive() && !content.holdsError();
    }

    /** Returns the {@code @ErrorData} records that the runtime has to take apart. */
    public List<DataRecord> data() {
        return sensitive() ? List.of() : content.data();
    }

    /** Returns the classes in its type, and in those of its {@code @ErrorData} records. */
    public Stream<ClassId> classes() {
        return Stream.concat(type.classes(), data().stream().flatMap(DataRecord::classes));
    }
}
