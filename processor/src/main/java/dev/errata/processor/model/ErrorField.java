package dev.errata.processor.model;

import java.util.List;

/**
 * A field that a record can have.
 *
 * @param marked whether its declaration says that it is sensitive
 */
public record ErrorField(String name, TypeRef type, boolean marked, FieldContent content) {
    /** Whether it is neither printed nor sent. */
    public boolean sensitive() {
        return marked || !content.secrets().isEmpty();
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
}
