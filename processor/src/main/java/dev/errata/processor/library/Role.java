package dev.errata.processor.library;

/** What a library's method does with its functions, and with the failures that it is given. */
public enum Role {
    /** Makes a container that can be added to. */
    CREATES,
    /** Gives what its receiver and its arguments hold, and what its functions return. */
    PASSES,
    /** Passes on an argument that may be null, so that the result stands for a test of it. */
    PASSES_IF_PRESENT,
    /** Returns its first argument. */
    RETURNS_ARGUMENT,
    /** Adds its arguments, or what its functions return, to its receiver. */
    STORES,
    REMOVES,
    /** Runs its functions on the elements, and keeps nothing that they return. */
    VISITS,
    /** Gives a container of what its function returns. */
    MAPS,
    /** Keeps the elements or the value that pass a predicate. */
    FILTERS,
    /** Says whether the elements pass a predicate. */
    MATCHES,
    REDUCES,
    COLLECTS,
    /** Makes a collector or a comparator, which runs the functions when it is used. */
    COMPOSES,
    /** Gives an optional's value, or else its argument. */
    UNWRAPS,
    /** Gives an optional's value, or else throws what its function returns. */
    UNWRAPS_OR_THROWS,
    IS_EMPTY,
    IS_PRESENT,
    IS_NULL,
    IS_NOT_NULL,
    /** Says something else of the elements, such as how many there are. */
    MEASURES,
    /** Turns its arguments into text, and leaves them as they are. */
    PRINTS,
    GIVES_CAUSE,

    /** Makes a future of a value, of another future, or of what a function returns or throws. */
    STARTS,
    STARTS_FAILED,
    COMPLETES,
    COMPLETES_FAILED,
    /** Gives a future with the same value and the same failure. */
    FORWARDS,
    /** Forwards, and also fails with what its function throws. */
    OBSERVES,
    /** Forwards, and also fails as the future does that its function returns. */
    AWAITS,
    /** Passes the failure on, and replaces the value by what its function returns. */
    CHAINS,
    /** Passes on the failures of several futures, and gives their values to its function, if it has one. */
    COMBINES,
    /** Passes the failure on, and drops the value. */
    DROPS_VALUE,
    /** Gives its argument if the future is empty. */
    DEFAULTS,
    /** Gives its function the value and the failure, and takes both. */
    HANDLES,
    /** Gives its first argument every failure, and takes it. */
    RESCUES,
    /** Chooses the failures that the next call takes. */
    SELECTS_FAILURES,
    /** Takes the chosen failures, and goes on with its last argument. */
    RECOVERS,
    /** Takes the chosen failures, and fails with what its function returns. */
    REPLACES_FAILURE,
    /** Waits, and throws the failure as it is. */
    BLOCKS,
    /** Waits, and throws the failure inside a {@code CompletionException}. */
    JOINS,
    /** Waits, and throws the failure inside an {@code ExecutionException}. */
    GETS;

    /** Whether what its function returns ends up inside the container or the future that it returns. */
    public boolean wrapsResult() {
        return switch (this) {
            case MAPS, STARTS, CHAINS, COMBINES, HANDLES, RESCUES, RECOVERS -> true;
            default -> false;
        };
    }
}
