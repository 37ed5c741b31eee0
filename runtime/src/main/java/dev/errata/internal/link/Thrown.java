package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.internal.model.Substitute;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of {@link Errors#from}. A search looks through it, and sees the exception itself. */
public sealed class Thrown extends OwnLink permits Carried {
    private final Throwable exception;

    Thrown(Throwable exception) {
        this.exception = exception;
    }

    public static Thrown of(Throwable exception) {
        return exception instanceof ErrException carrier ? new Carried(carrier) : new Thrown(exception);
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
        out.then(causes(), MessageSink.BETWEEN_MEMBERS);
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
