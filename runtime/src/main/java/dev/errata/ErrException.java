package dev.errata;

import dev.errata.spi.Declared;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The <em>carrier</em> of an {@link Err} through code that throws. {@link Err#toException} makes one, of the lead
 * error's own subclass.
 *
 * <p>{@link #getCause} is the nearest exception in the chain. Up to 100 others, from joins, opaque errors and {@link
 * Errors#withStack}, are attached as suppressed, so that a logger prints their stacks too.
 *
 * <p>Serialising keeps the class, the message, the stack and what every {@code isXxx} answers. Sensitive values and
 * hooks are not written, and other exceptions become stand-ins that keep their text and stack.
 */
public class ErrException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whether this is a hand-written subclass of a sentinel's exception, with a message of its own. */
    private final boolean adopted;

    private transient Err value;

    /** Kept, so that catching and rethrowing in a loop does not search the whole chain each time. */
    private transient @Nullable Err lead;

    /** The cause that {@link #value} leads to anyway. */
    private transient @Nullable Throwable linkedCause;

    /** Not in {@code Throwable}'s own field, which would be serialised whatever it held. */
    private transient volatile @Nullable Throwable cause;

    /** The message of one that was deserialised. */
    private transient @Nullable String storedMessage;

    /** For generated subclasses. Call {@link Err#toException} to make a carrier. */
    @SuppressWarnings("this-escape") // Only the final addSuppressed is called.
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
        cause = linkedCause;
    }

    /** Returns the error that this carries. For a hand-written subclass, that is the exception as a link. */
    public final Err err() {
        return adopted ? new Thrown(this) : value;
    }

    /** Returns the error's full message, or the message that a hand-written subclass gave. */
    @Override
    public @Nullable String getMessage() {
        if (adopted) {
            return super.getMessage();
        }
        return storedMessage != null ? storedMessage : Message.of(value);
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // The field is volatile.
    public @Nullable Throwable getCause() {
        return cause;
    }

    /** Sets the cause of a carrier that has none. Searches follow it after the carried error. */
    @Override
    public synchronized Throwable initCause(@Nullable Throwable late) {
        if (cause != null) {
            throw new IllegalStateException("the exception has a cause already", this);
        }
        if (late == this) {
            throw new IllegalArgumentException("an exception cannot be its own cause", this);
        }
        cause = late;
        return this;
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
        Throwable current = Links.causeOf(this);
        return current == linkedCause ? null : current;
    }

    /**
     * Gives serialisation a copy with stand-ins for the suppressed exceptions, which {@code Throwable} would write
     * whatever they held. A subclass that cannot be copied is written as it is.
     */
    protected Object writeReplace() {
        Throwable[] suppressed = getSuppressed();
        if (suppressed.length == 0) {
            return this;
        }
        Err blank = Errors.of("");
        ErrException copy = lead instanceof Declared declared ? declared.$carrier(blank) : new ErrException(blank);
        if (copy.getClass() != getClass()) {
            return this;
        }
        copy.value = value;
        copy.lead = lead;
        copy.linkedCause = linkedCause;
        copy.cause = cause;
        copy.storedMessage = storedMessage;
        copy.setStackTrace(getStackTrace());
        for (Throwable other : suppressed) {
            copy.addSuppressed(new StandIn(other));
        }
        return copy;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeObject(Snapshot.of(this));
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        if (!(in.readObject() instanceof Map<?, ?> form)) {
            throw new InvalidObjectException("the exception's error is missing");
        }
        storedMessage = Snapshot.messageOf(form);
        linkedCause = Snapshot.causeOf(form);
        cause = linkedCause;
        value = Snapshot.errorOf(form, linkedCause);
        lead = Lead.of(value);
    }
}
