package dev.errata.internal.model;

import dev.errata.Err;
import dev.errata.Result;

/** How far a value may go, from the most open to the most guarded. */
public enum Exposure {
    /** It is printed, logged and sent. */
    SHOWN,
    /** It holds an error, whose text would give away wraps and causes. It is printed and logged, but never sent. */
    WITHHELD,
    /** It is a secret, and is neither printed nor sent. */
    SENSITIVE;

    public static final String WITHHELD_TEXT = "[withheld]";
    public static final String REDACTED_TEXT = "[redacted]";

    /** Returns the more guarded of the two. */
    public Exposure and(Exposure other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Returns how far any value of a class may go, judging only by whether it is an error or a result. */
    public static Exposure ofClass(Class<?> type) {
        boolean error = Err.class.isAssignableFrom(type)
                || Throwable.class.isAssignableFrom(type)
                || Result.class.isAssignableFrom(type);
        return error ? WITHHELD : SHOWN;
    }
}
