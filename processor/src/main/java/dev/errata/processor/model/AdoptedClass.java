package dev.errata.processor.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One class in an error's {@code adopts}, as it was found.
 *
 * @param fields where each of the error's fields is read from. A field with no getter is absent.
 * @param tested the property that {@code when} names, if it names one that the class has
 */
public record AdoptedClass(
        Site site,
        ClassId id,
        Category category,
        Map<String, Property> fields,
        @Nullable Property tested) {

    /** What decides whether a class can be adopted at all. */
    public enum Category {
        ORDINARY,
        OF_THE_JDK,
        /** It extends {@code ErrException}, and so has an error already. */
        CARRIER,
        INVISIBLE
    }
}
