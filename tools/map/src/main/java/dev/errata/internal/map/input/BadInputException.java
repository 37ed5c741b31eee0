package dev.errata.internal.map.input;

import org.jspecify.annotations.Nullable;

/** An input that cannot be read. The message names it and the cause, and is meant for the user. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
