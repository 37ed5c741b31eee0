package dev.errata;

import org.jspecify.annotations.Nullable;

/** The result of {@link Err#wrap}. */
final class Wrap extends Link {
    final String context;
    final Err cause;

    Wrap(@Nullable String context, Err cause) {
        this.context = context == null ? "" : context;
        this.cause = cause;
    }

    @Override
    public String ownMessage() {
        return context;
    }

    @Override
    Object causes() {
        return cause;
    }
}
