package dev.errata.internal.model;

import dev.errata.Err;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the place in a user's code that is making a link. */
public final class CallSite {
    /** A constant, so that when it is off the compiled code has no trace of tracing. */
    private static final boolean TRACING = Boolean.getBoolean("errata.trace");

    private CallSite() {}

    /** Returns the file and line of the nearest caller that is neither the runtime nor the JDK, or null with no flag. */
    public static @Nullable String ifTracing() {
        if (!TRACING) {
            return null;
        }
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.filter(frame -> isUsers(frame.getDeclaringClass()))
                        .findFirst())
                .map(frame -> Objects.requireNonNullElse(frame.getFileName(), frame.getClassName())
                        + (frame.getLineNumber() < 0 ? "" : ":" + frame.getLineNumber()))
                .orElse("unknown source");
    }

    private static boolean isUsers(Class<?> type) {
        String root = Err.class.getPackageName();
        String name = type.getPackageName();
        boolean ours = name.equals(root) || name.equals(root + ".spi") || name.startsWith(root + ".internal.");
        return !ours && type.getClassLoader() != null;
    }
}
