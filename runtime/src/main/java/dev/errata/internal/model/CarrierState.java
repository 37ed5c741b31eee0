package dev.errata.internal.model;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.internal.safe.Throwables;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a carrier holds.
 *
 * @param lead kept, so that catching and rethrowing in a loop does not search the whole chain each time
 * @param linkedCause the carrier's cause, to which {@code value} leads anyway
 * @param handWritten whether the carrier is a hand-written subclass of a sentinel's exception, with a message of its own
 */
public record CarrierState(
        Err value, @Nullable Err lead, @Nullable Throwable linkedCause, boolean handWritten) {
    private static @Nullable Function<ErrException, CarrierState> reader;

    /**
     * Called as {@link ErrException} is initialised. Without it the state would need a public method on every exception,
     * or each rethrow would search the whole chain for its lead again.
     */
    public static void readWith(Function<ErrException, CarrierState> privateAccess) {
        reader = privateAccess;
    }

    public static CarrierState of(ErrException carrier) {
        return Objects.requireNonNull(reader).apply(carrier);
    }

    /** Returns a cause that the carrier was given later, and to which its error does not lead. */
    public @Nullable Throwable lateCauseOf(Throwable carrier) {
        Throwable current = Throwables.causeOf(carrier);
        return current == linkedCause ? null : current;
    }
}
