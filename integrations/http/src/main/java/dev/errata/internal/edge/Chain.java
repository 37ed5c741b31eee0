package dev.errata.internal.edge;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.annotations.SuppressErrata;
import dev.errata.internal.adopt.AdoptedClasses;
import dev.errata.internal.adopt.Adoption;
import dev.errata.internal.model.ErrorId;
import dev.errata.spi.Declared;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;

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
        return exceptions.stream().filter(this::isAdoptedByLead).findFirst();
    }

    /**
     * Returns the lead's generated record class, or none if the lead is not one of the application's own errors. An
     * adopted exception whose getter threw has no record, but is still of that class's error.
     */
    @SuppressErrata("direct-comparison") // The question is about this one link, which is the lead.
    public Optional<Class<?>> ownError() {
        return Errors.lead(failure)
                .filter(Declared.class::isInstance)
                .or(() -> adoptedLead()
                        .map(AdoptedClasses::adoptionOf)
                        .map(adoption -> adoption.error().prototype()))
                .map(Object::getClass);
    }

    /** Returns the exceptions for which a handler may be meant: those around the lead, and the one that it adopts. */
    public Stream<Throwable> forHandlers() {
        return Stream.concat(outer().stream(), adoptedLead().stream());
    }

    /** Whether a handler that names this class is meant for the failure, and does not only take it with the rest. */
    public boolean isMeantBy(Class<?> named) {
        return (!Adoptions.isCatchAll(named) && outer().stream().anyMatch(named::isInstance))
                || adoptedLead()
                        .filter(adopted -> Adoptions.singlesOut(named, adopted.getClass()))
                        .isPresent();
    }

    /** Each search reads the exception anew, so its error is known by its code, and not by identity. */
    private boolean isAdoptedByLead(Throwable exception) {
        Adoption adoption = AdoptedClasses.adoptionOf(exception);
        if (adoption == null) {
            return false;
        }
        Map<String, String> lead = Errors.attributes(Errors.lead(failure).orElse(null));
        ErrorId id = adoption.error().id();
        return id.code().equals(lead.get("error.code")) && id.domain().equals(lead.get("error.domain"));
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
