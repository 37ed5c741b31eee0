package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.internal.adopt.AdoptedClasses;
import dev.errata.internal.adopt.Adoption;
import dev.errata.internal.model.Substitute;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of {@link Errors#from}. A search looks through it, and sees the exception itself. */
public sealed class Thrown extends OwnLink permits Adopted, Carried {
    private final Throwable exception;

    Thrown(Throwable exception) {
        this.exception = exception;
    }

    public static Thrown of(Throwable exception) {
        if (exception instanceof ErrException carrier) {
            return new Carried(carrier);
        }
        Adoption adoption = AdoptedClasses.adoptionOf(exception);
        return adoption == null ? new Thrown(exception) : new Adopted(exception, adoption);
    }

    /** Throws the exception that the error is, if that is unchecked and a carrier would only hide its class. */
    public static void rethrowIfDeclared(Err err) {
        if (err instanceof Thrown thrown && thrown.isDeclaredItself()) {
            if (thrown.exception instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (thrown.exception instanceof Error unchecked) {
                throw unchecked;
            }
        }
    }

    /** Whether the exception's class is the user's own, and counts as a declared error. */
    boolean isDeclaredItself() {
        return false;
    }

    @Override
    public final Throwable subject() {
        return exception;
    }

    @Override
    public final Throwable stack() {
        return exception;
    }

    @Override
    public final boolean foreign() {
        return true;
    }

    @Override
    public String ownMessage() {
        return Throwables.textOf(exception);
    }

    @Override
    public List<Err> causes() {
        return ownCauses();
    }

    /** Returns the causes that the exception itself names. */
    final List<Err> ownCauses() {
        Throwable cause = Throwables.causeOf(exception);
        Throwable next = Throwables.nextOf(exception);
        if (next == null || next == cause) {
            return linksOf(cause);
        }
        return cause == null ? linksOf(next) : List.of(of(cause), of(next));
    }

    @Override
    public void print(MessageSink out) {
        out.exceptionText(ownMessage());
        out.then(ownCauses(), MessageSink.BETWEEN_MEMBERS);
    }

    @Override
    public Outline outline() {
        return new Outline.Line(title(), Outline.CAUSED_BY, causes());
    }

    /** Returns the exception's class and text, as a stack trace begins. */
    public final String title() {
        String name = Substitute.classNameOf(exception);
        String text = ownMessage();
        return text.isEmpty() || text.equals(name) ? name : name + ": " + text;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Thrown thrown && thrown.exception == exception;
    }

    @Override
    public final int hashCode() {
        return System.identityHashCode(exception);
    }

    static List<Err> linksOf(@Nullable Throwable exception) {
        return exception == null ? List.of() : List.of(of(exception));
    }
}
