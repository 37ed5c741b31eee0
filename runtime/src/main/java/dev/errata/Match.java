package dev.errata;

import dev.errata.spi.Declared;

/**
 * Whether one link is what a search wants. A <em>target</em> is a {@link Declaration}, a {@link Class} or an {@link
 * Err}: data and not a predicate, so that a search allocates nothing.
 */
final class Match {
    private Match() {}

    /** Returns the target for {@link Errors#is}. A sentinel is sought exactly as its helper seeks it. */
    static Object targetFor(Err err) {
        if (!(err instanceof Link) && err instanceof Declared declared && Declaration.of(declared).sentinel) {
            return Declaration.of(declared);
        }
        return err;
    }

    static boolean test(Object link, Object target) {
        if (target instanceof Declaration declaration) {
            return countsAs(link, declaration);
        }
        if (target instanceof Class<?> type) {
            return type.isInstance(link) && !Links.isHidden(link);
        }
        if (link == Links.bare(target)) {
            return true;
        }
        return !(link instanceof Link || link instanceof Throwable) && equalsOrAccepts((Err) link, (Err) target);
    }

    private static boolean countsAs(Object link, Declaration target) {
        if (link instanceof Link) {
            return link instanceof Received received && received.countsAs(target);
        }
        if (link instanceof Throwable) {
            for (Class<?> type : target.matches) {
                if (link instanceof StandIn standIn ? standIn.standsFor(type) : type.isInstance(link)) {
                    return true;
                }
            }
            return false;
        }
        if (link instanceof Declared declared) {
            return Declaration.of(declared).countsAs(target);
        }
        return target.sentinel && equalsOrAccepts((Err) link, target.prototype);
    }

    private static boolean equalsOrAccepts(Err link, Err target) {
        try {
            return link.equals(target) || link.is(target);
        } catch (Throwable broken) {
            return false;
        }
    }
}
