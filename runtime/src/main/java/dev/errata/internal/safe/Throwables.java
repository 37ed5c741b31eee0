package dev.errata.internal.safe;

import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads exceptions, whose methods can be overridden to do anything. Nothing here throws. */
public final class Throwables {
    private static final boolean HAS_SQL = isPresent("java.sql.SQLException");

    /** The JDK's classes whose message is only the name of a file, a host or the like. The docs list them too. */
    private static final Set<String> NAME_ONLY = Set.of(
            "java.io.NotSerializableException",
            "java.io.UnsupportedEncodingException",
            "java.lang.ClassNotFoundException",
            "java.lang.InstantiationException",
            "java.lang.NoClassDefFoundError",
            "java.lang.NoSuchFieldError",
            "java.lang.NoSuchFieldException",
            "java.lang.NoSuchMethodError",
            "java.lang.NoSuchMethodException",
            "java.net.UnknownHostException",
            "java.nio.charset.IllegalCharsetNameException",
            "java.nio.charset.UnsupportedCharsetException",
            "java.nio.file.AccessDeniedException",
            "java.nio.file.DirectoryNotEmptyException",
            "java.nio.file.FileAlreadyExistsException",
            "java.nio.file.FileSystemLoopException",
            "java.nio.file.NoSuchFileException",
            "java.nio.file.NotDirectoryException",
            "java.nio.file.NotLinkException");

    private Throwables() {}

    /** Whether {@link #nextOf} may give a second cause. */
    public static boolean mayHaveNext(Throwable exception) {
        return HAS_SQL && exception instanceof SQLException;
    }

    public static @Nullable Throwable causeOf(Throwable exception) {
        try {
            return exception.getCause();
        } catch (Throwable broken) {
            return null;
        }
    }

    /** Returns the exception that follows an {@code SQLException} in its batch, and null for any other. */
    public static @Nullable Throwable nextOf(Throwable exception) {
        try {
            return mayHaveNext(exception) ? Sql.nextOf(exception) : null;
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

    /** As {@link #textOf}, after the class's simple name where the message alone would not say what went wrong. */
    public static String explainedTextOf(Throwable exception) {
        String name = Substitute.classNameOf(exception);
        String text = textOf(exception);
        return NAME_ONLY.contains(name) && !text.equals(name)
                ? name.substring(name.lastIndexOf('.') + 1) + ": " + text
                : text;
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
