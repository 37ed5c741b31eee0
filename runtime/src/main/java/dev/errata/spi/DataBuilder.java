package dev.errata.spi;

import dev.errata.internal.model.DataDefinition;
import dev.errata.internal.model.Exposure;
import dev.errata.internal.model.FieldDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Collects what an {@code @ErrorData} record is made of, with the generated code that reads and makes one.
 *
 * @param <D> the record
 */
public final class DataBuilder<D> {
    private final Descriptor.Builder error;
    private final Class<D> record;
    private final List<Class<?>> classes = new ArrayList<>();
    private final List<FieldDefinition> components = new ArrayList<>();

    DataBuilder(Descriptor.Builder error, Class<D> record, Class<?>[] typeArguments) {
        this.error = error;
        this.record = record;
        classes.add(record);
        classes.addAll(List.of(typeArguments));
    }

    /** Adds a component, with its type given as {@link Descriptor} describes. */
    public DataBuilder<D> component(String name, Class<?>... type) {
        components.add(new FieldDefinition(error.unquoted(name), List.of(type), Exposure.SHOWN));
        return this;
    }

    /** Adds a component that is never printed or sent. */
    public DataBuilder<D> sensitiveComponent(String name) {
        components.add(new FieldDefinition(error.unquoted(name), List.of(), Exposure.SENSITIVE));
        return this;
    }

    /**
     * Ends the record, and goes back to the error.
     *
     * @param reader gives the components' values in order
     * @param constructor makes the record from such values
     */
    public Descriptor.Builder codec(
            Function<D, @Nullable Object[]> reader, Function<@Nullable Object[], D> constructor) {
        return error.add(new DataDefinition(
                List.copyOf(classes),
                List.copyOf(components),
                value -> reader.apply(record.cast(value)),
                constructor::apply));
    }

    /** Ends a record that is never rebuilt, because it has a sensitive component. The reader gives null for that. */
    public Descriptor.Builder codec(Function<D, @Nullable Object[]> reader) {
        return codec(reader, values -> {
            throw new IllegalArgumentException("a sensitive component is never sent");
        });
    }
}
