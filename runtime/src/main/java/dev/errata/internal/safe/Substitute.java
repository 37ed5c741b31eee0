package dev.errata.internal.safe;

import java.util.List;

/** An exception that takes the place of another in a deserialised carrier. */
public interface Substitute {
    /** Returns the name of the original's class, followed by those of its superclasses. */
    List<String> classNames();

    /** Returns the name of an exception's class, or of the class that it stands in for. */
    static String classNameOf(Throwable exception) {
        return exception instanceof Substitute substitute
                ? substitute.classNames().get(0)
                : exception.getClass().getName();
    }
}
