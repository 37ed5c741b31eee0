package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.Errors;
import java.util.List;

/** The result of {@link Errors#withStack}. */
public final class WithStack extends OwnLink {
    private final List<Err> cause;
    private final Throwable stack;

    public WithStack(Err cause, Throwable stack) {
        this.cause = List.of(cause);
        this.stack = stack;
    }

    @Override
    public List<Err> causes() {
        return cause;
    }

    @Override
    public Err silentCause() {
        return cause.get(0);
    }

    @Override
    public Err unsearched() {
        return Thrown.of(stack);
    }

    @Override
    public Throwable stack() {
        return stack;
    }

    @Override
    public Outline outline() {
        return new Outline.Line("stack recorded", Outline.CARRIES, cause);
    }
}
