package dev.errata;

import dev.errata.internal.link.CausedBy;
import dev.errata.internal.link.Wrap;
import dev.errata.internal.search.LeadSearch;
import dev.errata.internal.text.FullMessage;
import dev.errata.spi.Declared;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An error as a value: one link of a chain, or of a tree where errors were joined. Null means no error.
 *
 * <p>Declare errors with the annotations, or make them with {@link Errors}. A hand-written one implements {@link
 * #ownMessage} and, if it has causes, one of {@link #unwrap} and {@link #unwrapAll}. A {@link Throwable} must not
 * implement this interface: pass it to {@link Errors#from}.
 */
// Never add a method here: each one takes a field name away from users. New operations go on Errors.
public interface Err {
    /** Returns this link's text, without its causes'. It is empty for a link that adds none. */
    String ownMessage();

    /** Returns the single cause, or null at a leaf or a branch. */
    default @Nullable Err unwrap() {
        return null;
    }

    /** Returns all direct causes. */
    default List<Err> unwrapAll() {
        Err cause = unwrap();
        return cause == null ? List.of() : List.of(cause);
    }

    /**
     * A hook by which this one link counts as {@code target} in {@link Errors#is}. It does not search: to ask about a
     * chain, call {@code Errors.is} or a generated helper.
     */
    default boolean is(Err target) {
        return false;
    }

    /** Returns the whole chain on one line, joined by {@code ": "}. It never throws. */
    default String fullMessage() {
        return FullMessage.of(this);
    }

    /** Returns this error under a link that says what was being done. A null or empty context adds no text. */
    default Err wrap(String context) {
        return new Wrap(context, this);
    }

    /** Returns one chain: this error's links, then those of {@code cause}. A null cause gives this error. */
    default Err causedBy(@Nullable Err cause) {
        return cause == null ? this : new CausedBy(this, LeadSearch.errIn(this), cause);
    }

    /** Returns one chain: this error's links, then the exception. A null cause gives this error. */
    default Err causedBy(@Nullable Throwable cause) {
        return cause == null ? this : causedBy(Errors.from(cause));
    }

    /** Returns a new exception that carries this error, with the caller's stack and the lead error's class. */
    default ErrException toException() {
        // The carrier is made here and not in a helper, since each frame under it adds to the cost of its stack.
        Declared maker = LeadSearch.carrierMakerOf(this);
        return maker != null ? maker.$carrier(this) : new ErrException(this);
    }
}
