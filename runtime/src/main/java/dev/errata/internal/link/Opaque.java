package dev.errata.internal.link;

import dev.errata.Err;
import java.util.List;

/** The result of {@code Errors.opaque}. */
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
    public Err hidden() {
        return hidden;
    }
}
