package dev.errata.processor.fails;

import com.sun.source.tree.Tree;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * One declared error, and the place where it entered a body.
 *
 * @param site the constant, the {@code new} or the call
 * @param within the method in which that lies
 * @param source the method that was called there, if any
 * @param open whether it came from a list, and so may also be any descendant
 * @param thrownAs the class of the exception that holds it, or null for its own carrier
 * @param adoptedAs the class of the adopted exception that it is, if it entered as one
 * @param deferred whether a future will throw it, and does not hold it as a value
 * @param received whether another service sent it. It is followed like any other, but is never listed.
 */
public record Entry(
        TypeElement error,
        Tree site,
        Tree within,
        @Nullable ExecutableElement source,
        boolean open,
        @Nullable TypeElement thrownAs,
        @Nullable TypeElement adoptedAs,
        boolean deferred,
        boolean received) {
    /** Which error it is and where it entered, whatever holds it now. */
    public record Occurrence(Tree site, TypeElement error) {}

    public Occurrence occurrence() {
        return new Occurrence(site, error);
    }

    Entry narrowedTo(TypeElement descendant) {
        return new Entry(descendant, site, within, source, open, thrownAs, adoptedAs, deferred, received);
    }

    Entry movedTo(Tree call, Tree caller, @Nullable ExecutableElement callee) {
        return new Entry(error, call, caller, callee, open, thrownAs, adoptedAs, deferred, received);
    }

    Entry inside(@Nullable TypeElement exception) {
        return new Entry(error, site, within, source, open, exception, adoptedAs, deferred, received);
    }

    Entry adopted(TypeElement exception) {
        return new Entry(error, site, within, source, open, exception, exception, deferred, received);
    }

    Entry withDeferred(boolean later) {
        return new Entry(error, site, within, source, open, thrownAs, adoptedAs, later, received);
    }

    /** Returns the error as its record, which is our own even if it was rebuilt from a received one. */
    Entry asRecord() {
        return new Entry(error, site, within, source, open, thrownAs, adoptedAs, deferred, false);
    }
}
