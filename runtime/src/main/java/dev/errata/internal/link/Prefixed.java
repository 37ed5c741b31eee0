package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.Errors;
import java.util.List;

/** The usual result of {@link Errors#errorf}: a text and then one wrapped error. It is a smaller {@link Interpolated}. */
public final class Prefixed extends OwnLink {
    private final String text;
    private final Err cause;

    private Prefixed(String text, Err cause) {
        this.text = text;
        this.cause = cause;
    }

    public static Err of(String text, Err cause) {
        if (CallSite.TRACING) {
            return Interpolated.of(List.of(Interpolated.literal(text), cause), List.of(cause));
        }
        return new Prefixed(text, cause);
    }

    @Override
    public String ownMessage() {
        return fullMessage();
    }

    @Override
    public Err unwrap() {
        return cause;
    }

    @Override
    public List<Err> causes() {
        return List.of(cause);
    }

    @Override
    public void print(MessageSink out) {
        out.prefix(text);
        out.then(cause);
    }

    @Override
    public Outline outline() {
        return new Outline.Line(text + "%w", Outline.CAUSED_BY, causes());
    }
}
