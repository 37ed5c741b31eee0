package dev.errata;

import dev.errata.internal.link.DeserialisedLink;
import dev.errata.internal.link.ExceptionLink;
import dev.errata.internal.link.Lead;
import dev.errata.internal.model.CarrierState;
import dev.errata.internal.model.SubclassArguments;
import dev.errata.internal.search.InnerExceptions;
import dev.errata.internal.search.LeadSearch;
import dev.errata.internal.text.FullMessage;
import dev.errata.internal.wire.SerialReader;
import dev.errata.internal.wire.SerialWriter;
import dev.errata.spi.Declared;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The <em>carrier</em> of an {@link Err} through code that throws. {@link Err#toException} makes one, of the lead
 * error's own subclass.
 *
 * <p>{@link #getCause} is the nearest exception in the chain. Up to 100 others, from joins, opaque errors and {@link
 * Errors#withStack}, are attached as suppressed, so that a logger prints their stacks too.
 *
 * <p>Serialising keeps the class, the message, the stack and what every {@code isXxx} answers. Sensitive values and
 * hooks are not written, and other exceptions become stand-ins that keep their text and stack. One that was made
 * without a constructor, as Mockito and Kryo make them, carries the error of its class.
 */
public class ErrException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    static {
        CarrierState.readWith(ErrException::state);
    }

    /** Whether this is a hand-written subclass of a sentinel's exception. The name is part of the stored form. */
    private final boolean adopted;

    /** Null only if no constructor ran. Read it through {@link #state()}. */
    private transient @Nullable CarrierState state;

    /** Not in {@code Throwable}'s own field, which would be serialised whatever it held. */
    private transient volatile @Nullable Throwable cause;

    /** For generated subclasses. Call {@link Err#toException} to make a carrier. */
    @SuppressWarnings("this-escape") // Only the final addSuppressed is called.
    protected ErrException(Err err) {
        super(err instanceof SubclassArguments arguments ? arguments.message() : null);
        Err value;
        Throwable nearest;
        if (err instanceof SubclassArguments arguments) {
            adopted = true;
            value = arguments.sentinel().causedBy(arguments.cause());
            nearest = arguments.cause();
        } else {
            adopted = false;
            value = Objects.requireNonNull(err, "there is no error to carry");
            nearest = InnerExceptions.attach(err, this);
        }
        state = new CarrierState(value, LeadSearch.errIn(value), nearest, adopted);
        cause = nearest;
    }

    /** Returns the error that this carries, never null. For a hand-written subclass, that is the exception as a link. */
    public final Err err() {
        return adopted ? ExceptionLink.of(this) : state().value();
    }

    /** Returns the error's full message, or the message that a hand-written subclass gave. */
    @Override
    public @Nullable String getMessage() {
        if (adopted) {
            return super.getMessage();
        }
        Err value = state().value();
        // A stored message keeps the line breaks that a join's format gave it.
        return value instanceof DeserialisedLink stored ? stored.ownMessage() : FullMessage.of(value);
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

    private CarrierState state() {
        CarrierState known = state;
        if (known == null) {
            known = SerialReader.ofClassAlone(getClass(), adopted);
            state = known;
        }
        return known;
    }

    /**
     * Gives serialisation a copy with stand-ins for the suppressed exceptions, which {@code Throwable} would write
     * whatever they held. A subclass that cannot be copied is written as it is.
     */
    protected Object writeReplace() {
        ErrException copy = getSuppressed().length == 0 ? null : copyWithoutSuppressed();
        if (copy == null) {
            return this;
        }
        for (Throwable suppressed : getSuppressed()) {
            copy.addSuppressed(storable(suppressed));
        }
        return copy;
    }

    /** A suppressed carrier stays a carrier. Those that it suppresses do not, which ends any cycle or deep nest. */
    private static Throwable storable(Throwable suppressed) {
        ErrException copy = suppressed instanceof ErrException carrier ? carrier.copyWithoutSuppressed() : null;
        if (copy == null) {
            return StandIn.withCauses(suppressed);
        }
        for (Throwable inner : suppressed.getSuppressed()) {
            copy.addSuppressed(StandIn.withCauses(inner));
        }
        return copy;
    }

    /** Returns null for a subclass that the processor did not generate. */
    private @Nullable ErrException copyWithoutSuppressed() {
        Declared maker = Optional.ofNullable(Lead.ifAny(state().lead()))
                .map(Lead::carrierMaker)
                .orElse(null);
        Err blank = Errors.of("");
        ErrException copy =
                maker == null || getClass() == ErrException.class ? new ErrException(blank) : maker.$carrier(blank);
        if (copy.getClass() != getClass() || adopted) {
            return null;
        }
        copy.state = state();
        copy.cause = cause;
        copy.setStackTrace(getStackTrace());
        return copy;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeObject(SerialWriter.write(this, StandIn::new));
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        SerialReader.guard("error", () -> {
            in.defaultReadObject();
            SerialReader.checkStack(this);
            state = SerialReader.read(in.readObject(), getClass(), adopted);
            cause = state.linkedCause();
        });
    }

    @SuppressWarnings("UnusedMethod") // Serialisation calls it for a stream that leaves this class out.
    private void readObjectNoData() throws InvalidObjectException {
        throw SerialReader.damaged("error");
    }
}
