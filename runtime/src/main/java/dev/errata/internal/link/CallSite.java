package dev.errata.internal.link;

import dev.errata.Err;
import java.util.Objects;

/** The place in a user's code that made a link. Links record one only under {@code -Derrata.trace=true}. */
record CallSite(String file, int line) {
    /** A constant, so that when it is off the compiled code has no trace of tracing. */
    static final boolean TRACING = Boolean.getBoolean("errata.trace");

    /** Returns the nearest caller that is neither the runtime nor the JDK. */
    static CallSite ofCaller() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.filter(frame -> isUsers(frame.getDeclaringClass()))
                        .findFirst())
                .map(frame -> new CallSite(
                        Objects.requireNonNullElse(frame.getFileName(), frame.getClassName()), frame.getLineNumber()))
                .orElse(new CallSite("unknown source", -1));
    }

    private static boolean isUsers(Class<?> type) {
        String root = Err.class.getPackageName();
        String name = type.getPackageName();
        boolean ours = name.equals(root) || name.equals(root + ".spi") || name.startsWith(root + ".internal.");
        return !ours && type.getClassLoader() != null;
    }

    /** Returns a report's line with this place beside it. */
    Outline beside(Outline outline) {
        if (outline instanceof Outline.Sequence sequence) {
            return new Outline.Sequence(sequence.head(), "caused by (" + this + "): ", sequence.cause());
        }
        Outline.Line plain = (Outline.Line) outline;
        return new Outline.Line(plain.title() + " (" + this + ")", plain.label(), plain.below());
    }

    @Override
    public String toString() {
        return line < 0 ? file : file + ":" + line;
    }
}
