package dev.errata.internal.edge;

import dev.errata.Err;
import dev.errata.Problem;
import dev.errata.Result;
import org.jspecify.annotations.Nullable;

/** Unpacks what an endpoint returned. An adapter first takes the value out of its framework's own containers. */
public final class Outcomes {
    private Outcomes() {}

    /** Whether a value of this class could be, or directly hold, something that Errata writes. */
    public static boolean isOurs(Class<?> type) {
        return Result.class.isAssignableFrom(type) || Err.class.isAssignableFrom(type) || type == Problem.class;
    }

    /** Returns what an {@code Ok} holds, however many there are around it, and any other value as it is. */
    public static @Nullable Object unwrap(@Nullable Object value) {
        return value instanceof Result.Ok<?> ok ? unwrap(ok.value()) : value;
    }

    /** Returns the error of a failed {@code Result}, an error itself, or null for any other value. */
    public static @Nullable Err failureIn(@Nullable Object value) {
        return (value instanceof Result<?> result ? result.err() : value) instanceof Err failure ? failure : null;
    }

    public static boolean isError(int status) {
        return status >= 400 && status <= 599;
    }
}
