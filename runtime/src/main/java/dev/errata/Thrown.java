package dev.errata;

import org.jspecify.annotations.Nullable;

/** The result of {@link Errors#from}. A walk looks through it, and sees the exception itself. */
final class Thrown extends Link {
    final Throwable throwable;

    Thrown(Throwable throwable) {
        this.throwable = throwable;
    }

    @Override
    public String ownMessage() {
        return Text.ofLink(throwable);
    }

    @Override
    @Nullable
    Object causes() {
        return Links.causes(throwable);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Thrown thrown && thrown.throwable == throwable;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(throwable);
    }
}
