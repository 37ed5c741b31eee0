package dev.errata.internal.model;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An {@code @ErrorData} record, with the generated code that takes it apart and makes it.
 *
 * @param classes the record's class, followed by those of its type arguments
 * @param reader gives the components' values, with null for a sensitive one
 */
public record DataDefinition(
        List<Class<?>> classes,
        List<FieldDefinition> components,
        Function<Object, @Nullable Object[]> reader,
        Function<@Nullable Object[], Object> constructor) {}
