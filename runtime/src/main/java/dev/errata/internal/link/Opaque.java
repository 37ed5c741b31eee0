package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.Errors;
import java.util.List;

/** The result of {@link Errors#opaque}. */
public final class Opaque extends OwnLink {
    private final Err hidden;

    public Opaque(Err hidden) {
        this.hidden = hidden;
    }

    @Override
    public String ownMessage() {
        return fullMessage();
    }

    @Override
    public List<Err> causes() {
        return List.of();
    }

    @Override
    public Err unsearched() {
        return hidden;
    }

    @Override
    public void print(MessageSink out) {
        out.then(hidden);
    }

    @Override
    public Outline outline() {
        return new Outline.Line("opaque error", Outline.HIDES, List.of(hidden));
    }
}
