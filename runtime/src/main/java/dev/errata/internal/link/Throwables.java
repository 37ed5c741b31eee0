package dev.errata.internal.link;

import dev.errata.ErrException;
import dev.errata.internal.adopt.AdoptedClasses;
import dev.errata.internal.model.Substitute;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads exceptions, whose methods can be overridden to do anything. Nothing here throws. */
public final class Throwables {
    private static final boolean HAS_SQL = isPresent("java.sql.SQLException");

    private Throwables() {}

    /** Whether {@link #causeOf} gives all that lies under the exception. */
    public static boolean isPlain(Throwable exception) {
        return hasOneCause(exception) && !AdoptedClasses.mayAdopt(exception);
    }

    /** Whether {@link #causeOf} gives all of the exception's causes. It may still be adopted. */
    public static boolean hasOneCause(Throwable exception) {
        return !(exception instanceof ErrException || (HAS_SQL && exception instanceof SQLException));
    }

    public static @Nullable Throwable causeOf(Throwable exception) {
        try {
            return exception.getCause();
        } catch (Throwable broken) {
            return null;
        }
    }

    /** Returns the exception that follows an {@code SQLException} in its batch, and null for any other. */
    static @Nullable Throwable nextOf(Throwable exception) {
        try {
            return HAS_SQL && exception instanceof SQLException ? Sql.nextOf(exception) : null;
        } catch (Throwable broken) {
            return null;
        }
    }

    public static List<StackTraceElement> stackOf(Throwable exception) {
        try {
            return List.of(exception.getStackTrace());
        } catch (Throwable broken) {
            return List.of();
        }
    }

    /** Returns the exception's message, or the name of its class if it has none. */
    public static String textOf(Throwable exception) {
        String message = messageOf(exception);
        return message.isEmpty() ? Substitute.classNameOf(exception) : message;
    }

    /** Returns the exception's message, which is empty if it has none. */
    public static String messageOf(Throwable exception) {
        return Objects.requireNonNullElse(UserCode.call(exception, exception::getMessage), "");
    }

    private static boolean isPresent(String className) {
        try {
            Class.forName(className, false, Throwables.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    /** A class of its own, because verifying this code loads {@code SQLException}, whose module may be absent. */
    private static final class Sql {
        private Sql() {}

        static @Nullable Throwable nextOf(Throwable exception) {
            return ((SQLException) exception).getNextException();
        }
    }
}
