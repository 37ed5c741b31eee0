package dev.errata.internal.edge;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** A failure, with the exceptions in it found once. */
public final class Chain {
    private final Err failure;
    private final List<Throwable> exceptions;
    private final boolean hasLead;

    public Chain(Err failure) {
        this.failure = failure;
        this.exceptions = Errors.findAll(failure, Throwable.class);
        this.hasLead = Errors.lead(failure).isPresent();
    }

    public Chain(Throwable thrown) {
        this(Errors.from(thrown));
    }

    public Err failure() {
        return failure;
    }

    public boolean hasLead() {
        return hasLead;
    }

    /** Returns every exception, the outermost first. */
    public List<Throwable> exceptions() {
        return exceptions;
    }

    /** Returns the exception that was thrown, or none for a failure that is a value. */
    public Optional<Throwable> thrown() {
        return exceptions.isEmpty() || !Errors.from(exceptions.get(0)).equals(failure)
                ? Optional.empty()
                : Optional.of(exceptions.get(0));
    }

    /** Crash reporters group by class and stack, so an exception that was thrown is given as itself. */
    public Throwable asException() {
        return thrown().orElseGet(failure::toException);
    }

    /** Returns the exceptions from the one that was thrown down to the first carrier. A value has none. */
    public List<Throwable> outer() {
        if (thrown().isEmpty()) {
            return List.of();
        }
        int last = 0;
        while (last < exceptions.size() - 1 && !(exceptions.get(last) instanceof ErrException)) {
            last++;
        }
        return exceptions.subList(0, last + 1);
    }

    /** Returns the first exception that does more than pass another on. */
    public Optional<Throwable> original() {
        return exceptions.stream().filter(thrown -> !onlyPassesOn(thrown)).findFirst();
    }

    public boolean isJoin() {
        return Errors.stream(failure).anyMatch(link -> Errors.split(link).size() > 1);
    }

    private static boolean onlyPassesOn(Throwable thrown) {
        return thrown instanceof ErrException
                || thrown instanceof CompletionException
                || thrown instanceof ExecutionException
                || thrown instanceof UndeclaredThrowableException
                || thrown.getClass().getName().equals("jakarta.servlet.ServletException");
    }
}
