package dev.errata;

import dev.errata.spi.Declared;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The edges of the graph. A <em>link</em> is an {@link Err} or a {@link Throwable}, typed as {@code Object} so that
 * crossing an exception allocates nothing.
 */
final class Links {
    private static final boolean HAS_SQL = isPresent("java.sql.SQLException");

    private Links() {}

    /** Returns null for a leaf, the link for one cause, or an array for several. It never throws. */
    static @Nullable Object causes(Object link) {
        // Classes come first: on JDK 17 a failed test against an interface costs more than all of them together.
        if (link instanceof Wrap wrap) {
            return wrap.cause;
        }
        if (link instanceof Throwable throwable) {
            return causesOfException(throwable);
        }
        if (link instanceof Link own) {
            return own.causes();
        }
        return link instanceof Declared declared ? declared.unwrap() : causesOfHandWritten((Err) link);
    }

    /** Whether the link's methods are somebody else's code, which may throw, loop back or never end. */
    static boolean isForeign(Object link) {
        return link instanceof Throwable || !(link instanceof Link || link instanceof Declared);
    }

    /** Whether {@link #causeOf} gives all of the exception's causes. */
    static boolean isPlain(Throwable throwable) {
        return !(throwable instanceof ErrException || (HAS_SQL && throwable instanceof SQLException));
    }

    /** Whether the link only groups others, and so adds no depth. */
    static boolean isGrouping(Object link) {
        return link instanceof Join || isHidden(link);
    }

    /** Whether the link is left out where links are listed. */
    static boolean isHidden(Object link) {
        return link instanceof Chain || link instanceof Styled;
    }

    /** Returns the exception for a link that stands for one, and any other link as it is. */
    static Object bare(Object link) {
        return link instanceof Thrown thrown ? thrown.throwable : link;
    }

    static Err asErr(Object link) {
        return link instanceof Throwable throwable ? new Thrown(throwable) : (Err) link;
    }

    /** Returns the links in the form of {@link #causes}. */
    static @Nullable Object compact(Object[] links) {
        return links.length == 0 ? null : links.length == 1 ? links[0] : links;
    }

    static @Nullable Throwable causeOf(Throwable throwable) {
        try {
            return throwable.getCause();
        } catch (Throwable broken) {
            return null;
        }
    }

    static StackTraceElement[] stackOf(Throwable thrown) {
        try {
            return List.of(thrown.getStackTrace()).toArray(new StackTraceElement[0]);
        } catch (Throwable broken) {
            return new StackTraceElement[0];
        }
    }

    private static @Nullable Object causesOfException(Throwable throwable) {
        if (throwable instanceof ErrException carrier) {
            return either(carrier.value(), carrier.lateCause());
        }
        Throwable cause = causeOf(throwable);
        return isPlain(throwable) ? cause : either(cause, nextOf(throwable));
    }

    private static @Nullable Object nextOf(Throwable sqlException) {
        try {
            return ((SQLException) sqlException).getNextException();
        } catch (Throwable broken) {
            return null;
        }
    }

    private static @Nullable Object either(@Nullable Object first, @Nullable Object second) {
        if (first == null || first == second) {
            return second;
        }
        return second == null ? first : new Object[] {first, second};
    }

    private static @Nullable Object causesOfHandWritten(Err err) {
        try {
            Err single = err.unwrap();
            if (single != null) {
                return single;
            }
            List<Err> all = err.unwrapAll();
            if (all.isEmpty()) {
                return null;
            }
            List<Object> present = new ArrayList<>(all.size());
            for (Err cause : all) {
                if (cause != null) {
                    present.add(cause);
                }
            }
            return compact(present.toArray());
        } catch (Throwable broken) {
            return null;
        }
    }

    private static boolean isPresent(String className) {
        try {
            Class.forName(className, false, Links.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }
}
