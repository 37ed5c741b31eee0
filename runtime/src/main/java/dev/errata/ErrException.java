package dev.errata;

import dev.errata.spi.Declared;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The <em>carrier</em> of an {@link Err} through code that throws. {@link Err#toException} makes one, of the lead
 * error's own subclass.
 *
 * <p>{@link #getCause} is the nearest exception in the chain. Up to 100 others, from joins, opaque errors and {@link
 * Errors#withStack}, are attached as suppressed, so that a logger prints their stacks too.
 */
public class ErrException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Err value;

    /** Kept, so that catching and rethrowing in a loop does not search the whole chain each time. */
    private final transient @Nullable Err lead;

    /** The cause that {@link #value} leads to anyway. Any other was given to {@link #initCause} later. */
    private final transient @Nullable Throwable linkedCause;

    /** Whether this is a hand-written subclass of a sentinel's exception, with a message of its own. */
    private final boolean adopted;

    /** For generated subclasses. Call {@link Err#toException} to make a carrier. */
    @SuppressWarnings("this-escape") // initCause is how a cause is set while a missing one stays open.
    protected ErrException(Err err) {
        super(err instanceof Adoption adoption ? adoption.message : null);
        if (err instanceof Adoption adoption) {
            adopted = true;
            value = adoption.sentinel.causedBy(adoption.cause);
            linkedCause = adoption.cause;
        } else {
            adopted = false;
            value = Objects.requireNonNull(err, "there is no error to carry");
            linkedCause = Attachments.attach(err, this);
        }
        lead = Lead.of(value);
        if (linkedCause != null) {
            super.initCause(linkedCause);
        }
    }

    static ErrException carrying(Err err) {
        return Lead.of(err) instanceof Declared lead ? lead.$carrier(err) : new ErrException(err);
    }

    /** Returns the error that this carries. For a hand-written subclass, that is the exception as a link. */
    public final Err err() {
        return adopted ? new Thrown(this) : value;
    }

    /** Returns the error's full message, or the message that a hand-written subclass gave. */
    @Override
    public @Nullable String getMessage() {
        return adopted ? super.getMessage() : Message.of(value);
    }

    final Err value() {
        return value;
    }

    final @Nullable Err lead() {
        return lead;
    }

    final boolean isAdopted() {
        return adopted;
    }

    /** Returns a cause that the carried error does not lead to, or null. */
    final @Nullable Throwable lateCause() {
        Throwable cause = Links.causeOf(this);
        return cause == linkedCause ? null : cause;
    }
}
