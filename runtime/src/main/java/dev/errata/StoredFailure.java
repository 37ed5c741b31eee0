package dev.errata;

import dev.errata.internal.wire.SerialReader;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The serialised form of a {@link Result.Failure}: a carrier of its error. This class's name is part of that form. */
final class StoredFailure implements Serializable {
    private static final long serialVersionUID = 1L;

    /** It is not declared as a carrier, so that a damaged stream reaches our own check. */
    private final @Nullable Serializable carrier;

    StoredFailure(Err err) {
        ErrException exception = err.toException();
        exception.setStackTrace(new StackTraceElement[0]); // A value has no stack, and this one is the serialiser's.
        carrier = exception;
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        SerialReader.guard("failure", in::defaultReadObject);
    }

    private Object readResolve() throws InvalidObjectException {
        if (carrier instanceof ErrException exception) {
            return Result.failure(exception.err());
        }
        throw SerialReader.damaged("failure");
    }
}
