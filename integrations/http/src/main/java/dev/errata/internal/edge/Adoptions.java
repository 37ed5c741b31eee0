package dev.errata.internal.edge;

import dev.errata.spi.Adopter;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says which of an application's handlers, mappers and rollback rules are meant for an exception that is adopted. */
public final class Adoptions {
    private static final Set<Class<?>> CATCH_ALLS = Set.of(Throwable.class, Exception.class, RuntimeException.class);

    private Adoptions() {}

    /** Whether any declaration that the loader sees adopts a class. It loads none of them. */
    public static boolean existIn(@Nullable ClassLoader loader) {
        return loader != null && loader.getResource("META-INF/services/" + Adopter.class.getName()) != null;
    }

    public static boolean isCatchAll(Class<?> named) {
        return CATCH_ALLS.contains(named);
    }

    /**
     * Whether naming this class singles the adopted one out. A superclass does, unless it is a catch-all, or one by
     * which a framework's exceptions state a status: the declaration has taken the place of that status.
     */
    public static boolean singlesOut(Class<?> named, Class<?> adopted) {
        boolean statesStatus = named.getName().startsWith("org.springframework.web.")
                || named.getName().startsWith("jakarta.ws.rs.");
        return named.isAssignableFrom(adopted) && !isCatchAll(named) && (named == adopted || !statesStatus);
    }
}
