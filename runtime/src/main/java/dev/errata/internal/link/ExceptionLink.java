package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.internal.adopt.AdoptedClasses;
import dev.errata.internal.adopt.Adoption;
import dev.errata.internal.safe.Substitute;
import dev.errata.internal.safe.Throwables;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of {@code Errors.from}. A search looks through it, and sees the exception itself. */
public sealed class ExceptionLink extends OwnLink permits AdoptedLink, CarrierLink {
    private final Throwable exception;

    ExceptionLink(Throwable exception) {
        this.exception = exception;
    }

    public static ExceptionLink of(Throwable exception) {
        if (exception instanceof ErrException carrier) {
            return new CarrierLink(carrier);
        }
        Adoption adoption = AdoptedClasses.adoptionOf(exception);
        return adoption == null ? new ExceptionLink(exception) : new AdoptedLink(exception, adoption);
    }

    /** Throws the exception that the error is, if that is unchecked and a carrier would only hide its class. */
    public static void rethrowIfDeclared(Err err) {
        if (err instanceof ExceptionLink link && link.countsAsDeclared()) {
            if (link.exception instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (link.exception instanceof Error unchecked) {
                throw unchecked;
            }
        }
    }

    /** Whether the exception's class is the user's own, and counts as a declared error. */
    public boolean countsAsDeclared() {
        return false;
    }

    @Override
    public final Throwable subject() {
        return exception;
    }

    @Override
    public final boolean foreign() {
        return true;
    }

    @Override
    public String ownMessage() {
        return Throwables.explainedTextOf(exception);
    }

    @Override
    public List<Err> causes() {
        return ownCauses();
    }

    /** Returns the causes that the exception itself names. */
    public final List<Err> ownCauses() {
        Throwable cause = Throwables.causeOf(exception);
        Throwable next = Throwables.nextOf(exception);
        if (next == null || next == cause) {
            return linksOf(cause);
        }
        return cause == null ? linksOf(next) : List.of(of(cause), of(next));
    }

    /** Returns the exception's class and text, as a stack trace begins. */
    public final String title() {
        String name = Substitute.classNameOf(exception);
        String text = this instanceof CarrierLink ? ownMessage() : Throwables.textOf(exception);
        return text.isEmpty() || text.equals(name) ? name : name + ": " + text;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof ExceptionLink link && link.exception == exception;
    }

    @Override
    public final int hashCode() {
        return System.identityHashCode(exception);
    }

    static List<Err> linksOf(@Nullable Throwable exception) {
        return exception == null ? List.of() : List.of(of(exception));
    }
}
