package dev.errata;

import org.jspecify.annotations.Nullable;

/** The result of {@link Errors#opaque}. */
final class Opaque extends Link {
    final Err hidden;

    Opaque(Err hidden) {
        this.hidden = hidden;
    }

    @Override
    public String ownMessage() {
        return fullMessage();
    }

    @Override
    @Nullable
    Object causes() {
        return null;
    }
}
