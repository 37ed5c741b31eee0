package dev.errata;

/** The result of {@link Errors#withStack}. */
final class Stacked extends Link {
    private final Err cause;
    final Throwable stack;

    Stacked(Err cause, Throwable stack) {
        this.cause = cause;
        this.stack = stack;
    }

    @Override
    Object causes() {
        return cause;
    }
}
