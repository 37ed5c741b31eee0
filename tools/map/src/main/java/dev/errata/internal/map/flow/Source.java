package dev.errata.internal.map.flow;

import java.util.function.Predicate;

/** Where a failure in a value comes from. */
sealed interface Source {
    /** It is made here. */
    record Here(Raised raised) implements Source {}

    /** It leaves another method, and is not one of those that were recovered from since. */
    record From(Outlet outlet, Predicate<Raised> remains) implements Source {
        From(Outlet outlet) {
            this(outlet, raised -> true);
        }
    }

    /** It is whatever a block of this method caught. */
    record Rethrown(int block) implements Source {}

    /** It is whatever the method was given. */
    record Given(int parameter) implements Source {}
}
