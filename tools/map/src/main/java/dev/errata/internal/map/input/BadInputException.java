package dev.errata.internal.map.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** An input that cannot be read. The message names it and the cause, and is meant for the user. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Gives the reason in words, since the message of a file system's exception is often just the path. */
    public static BadInputException unreadable(String place, IOException cause) {
        String reason = cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = "there is no such file or folder";
        } else if (cause instanceof AccessDeniedException denied) {
            reason = "access to " + denied.getFile() + " is denied";
        } else if (cause instanceof FileSystemLoopException loop) {
            reason = loop.getFile() + " is a link to a folder that holds it";
        }
        return new BadInputException(place + " cannot be read: " + reason, cause);
    }
}
