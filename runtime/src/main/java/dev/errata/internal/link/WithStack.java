package dev.errata.internal.link;

import dev.errata.Err;
import java.util.List;

/** The result of {@code Errors.withStack}. */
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
    public Err hidden() {
        return ExceptionLink.of(stack);
    }

    public Throwable stack() {
        return stack;
    }
}
