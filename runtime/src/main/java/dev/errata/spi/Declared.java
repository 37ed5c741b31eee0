package dev.errata.spi;

import dev.errata.Err;
import dev.errata.ErrException;
import org.jspecify.annotations.Nullable;

/** A generated record. The {@code $} in these names leaves every ordinary name free for a field. */
public interface Declared extends Err {
    /** Returns what the declaration said. */
    Descriptor<?> $descriptor();

    /** Returns a new exception of this error's own class that carries {@code err}. */
    ErrException $carrier(Err err);

    /** Returns the fields' values, in order. */
    default @Nullable Object[] $values() {
        return new Object[0];
    }

    /** Returns a record of this class with the given fields and no cause. */
    default Declared $with(@Nullable Object[] values) {
        return this;
    }

    @Override
    default String ownMessage() {
        return $descriptor().render(this);
    }

    /** The record of a typed error, whose last component is its cause. */
    interface Typed extends Declared {
        /** Returns the cause, or null. */
        @Nullable
        Err cause();

        @Override
        default @Nullable Err unwrap() {
            return cause();
        }
    }
}
