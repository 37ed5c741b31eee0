package dev.errata;

import dev.errata.internal.Limits;
import dev.errata.internal.link.ExceptionLink;
import dev.errata.internal.safe.SafeText;
import dev.errata.internal.safe.Substitute;
import dev.errata.internal.safe.Throwables;
import dev.errata.internal.wire.SerialReader;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Takes the place of an exception in a serialised carrier. The exception itself may not be serialisable, and its class
 * may be missing where it is read. This class's name and fields are part of the stored form.
 */
final class StandIn extends RuntimeException implements Substitute {
    private static final long serialVersionUID = 1L;

    /** The exception's class and its superclasses. They are only ever compared, for a sentinel's {@code matches}. */
    private final String[] classNames;

    StandIn(Throwable original) {
        super(SafeText.cut(Throwables.textOf(original), Limits.MESSAGE_LENGTH));
        List<String> names = new ArrayList<>();
        for (Class<?> type = original.getClass(); type != null; type = type.getSuperclass()) {
            names.add(type.getName());
        }
        classNames = original instanceof StandIn earlier ? earlier.classNames : names.toArray(new String[0]);
        setStackTrace(Throwables.stackOf(original).toArray(new StackTraceElement[0]));
    }

    /** Returns a stand-in whose causes stand in for the original's. */
    static Throwable withCauses(Throwable original) {
        Throwable first = new StandIn(original);
        Throwable last = first;
        Set<Throwable> copied = Collections.newSetFromMap(new IdentityHashMap<>());
        copied.add(original);
        Throwable cause = Throwables.causeOf(original);
        while (cause != null && copied.size() <= Limits.STORED_CAUSES && copied.add(cause)) {
            Throwable next = new StandIn(cause);
            last.initCause(next);
            last = next;
            cause = Throwables.causeOf(cause);
        }
        return first;
    }

    @Override
    public List<String> classNames() {
        return List.of(classNames);
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // A stack trace should name the original class.
    public String toString() {
        return ExceptionLink.of(this).title();
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        SerialReader.guard("exception", in::defaultReadObject);
        if (classNames == null
                || classNames.length == 0
                || Arrays.asList(classNames).contains(null)) {
            throw SerialReader.damaged("exception");
        }
        SerialReader.checkStack(this);
    }
}
