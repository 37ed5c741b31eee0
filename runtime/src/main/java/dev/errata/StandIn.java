package dev.errata;

import java.util.ArrayList;
import java.util.List;

/**
 * Takes the place of an exception in a serialised carrier. The exception itself may not be serialisable, and its class
 * may be missing where it is read. Its name and fields are part of the stored form.
 */
final class StandIn extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The exception's class and its superclasses. They are only ever compared, for a sentinel's {@code matches}. */
    private final String[] classNames;

    StandIn(Throwable original) {
        super(Text.cut(Text.ofLink(original), Text.MESSAGE_LIMIT));
        List<String> names = new ArrayList<>();
        for (Class<?> type = original.getClass(); type != null; type = type.getSuperclass()) {
            names.add(type.getName());
        }
        classNames = original instanceof StandIn earlier ? earlier.classNames : names.toArray(new String[0]);
        setStackTrace(Links.stackOf(original));
    }

    static String classNameOf(Object exception) {
        return exception instanceof StandIn standIn
                ? standIn.classNames[0]
                : exception.getClass().getName();
    }

    boolean standsFor(Class<?> type) {
        return List.of(classNames).contains(type.getName());
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // A stack trace should name the original class.
    public String toString() {
        return Text.titleOf(this);
    }
}
