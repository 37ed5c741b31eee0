package dev.errata;

import org.jspecify.annotations.Nullable;

/**
 * The arguments of a hand-written subclass of a sentinel's exception, on their way up to {@link ErrException}. Passing
 * them as an error spares every generated exception a third constructor.
 */
final class Adoption implements Err {
    final Err sentinel;
    final @Nullable String message;
    final @Nullable Throwable cause;

    Adoption(Err sentinel, @Nullable String message, @Nullable Throwable cause) {
        this.sentinel = sentinel;
        this.message = message;
        this.cause = cause;
    }

    @Override
    public String ownMessage() {
        return String.valueOf(message);
    }
}
