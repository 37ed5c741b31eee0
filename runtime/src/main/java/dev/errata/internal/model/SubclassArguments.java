package dev.errata.internal.model;

import dev.errata.Err;
import dev.errata.ErrException;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of a hand-written subclass of a sentinel's exception, on their way up to {@link ErrException}. Passing
 * them as an error spares every generated exception a third constructor.
 */
public record SubclassArguments(
        Err sentinel, @Nullable String message, @Nullable Throwable cause) implements Err {
    @Override
    public String ownMessage() {
        return String.valueOf(message);
    }
}
