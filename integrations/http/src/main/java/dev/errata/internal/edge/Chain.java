package dev.errata.internal.edge;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.internal.adopt.AdoptedClasses;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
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

    /**
     * Returns the exceptions from the one that was thrown down to the first carrier, or to just above the first that is
     * adopted. These are the ones that lie around a lead. A value has none.
     */
    public List<Throwable> outer() {
        List<Throwable> outer = new ArrayList<>();
        for (Throwable exception : thrown().isEmpty() ? List.<Throwable>of() : exceptions) {
            if (isAdopted(exception)) {
                break;
            }
            outer.add(exception);
            if (exception instanceof ErrException) {
                break;
            }
        }
        return outer;
    }

    /** Returns the application's own exception that the lead error adopts, if the lead is such an error. */
    public Optional<Throwable> adoptedLead() {
        // Each search reads the exception anew, so its error is known by what it says, and not by identity.
        Optional<Err> lead = Errors.lead(failure);
        return exceptions.stream()
                .filter(Chain::isAdopted)
                .filter(exception -> Errors.attributes(exception).equals(Errors.attributes(lead.orElse(null))))
                .findFirst();
    }

    private static boolean isAdopted(Throwable exception) {
        return AdoptedClasses.adoptionOf(exception) != null;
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
