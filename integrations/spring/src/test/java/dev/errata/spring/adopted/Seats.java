package dev.errata.spring.adopted;

import static java.util.Objects.requireNonNull;

import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Fails;
import dev.errata.annotations.Sentinel;
import dev.errata.annotations.SuppressErrata;
import java.util.concurrent.CompletionException;
import org.springframework.http.HttpStatus;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Exceptions of each sort that teams have, and the errors that adopt them. */
@ErrorDomain(name = "seats")
@SuppressWarnings("serial")
final class Seats {
    private Seats() {}

    static class HouseException extends RuntimeException {}

    static class HeldException extends HouseException {}

    static class SoldException extends RuntimeException {}

    static class CheckedException extends Exception {}

    @ResponseStatus(HttpStatus.GONE)
    static class AnnotatedException extends RuntimeException {}

    static class StatedException extends ResponseStatusException {
        StatedException() {
            super(HttpStatus.GONE);
        }
    }

    static class ReservedException extends AccessDeniedException {
        ReservedException() {
            super("private");
        }
    }

    static class RowException extends RuntimeException {
        String getRow() {
            return requireNonNull(getMessage());
        }
    }

    @Sentinel(kind = Kind.ABORTED)
    interface Unavailable {}

    @Sentinel(
            adopts = {
                SoldException.class,
                CheckedException.class,
                AnnotatedException.class,
                StatedException.class,
                ReservedException.class
            })
    interface Taken extends Unavailable {}

    @Sentinel(kind = Kind.PERMISSION_DENIED, adopts = HeldException.class)
    interface OnHold {}

    @ErrorType(kind = Kind.NOT_FOUND, message = "no row {row}", adopts = RowException.class)
    interface NoRow {
        String row();
    }

    static Exception exceptionNamed(String name) {
        return switch (name) {
            case "sold" -> new SoldException();
            case "checked" -> new CheckedException();
            case "annotated" -> new AnnotatedException();
            case "stated" -> new StatedException();
            case "reserved" -> new ReservedException();
            case "wrapped" -> new CompletionException(new AnnotatedException());
            case "carried" -> Errors.wrap(new StatedException(), "book").toException();
            case "unreadable" -> new RowException();
            case "held" -> new HeldException();
            case "held-wrapped" -> new CompletionException(new HeldException());
            case "held-carried" -> Errors.wrap(new HeldException(), "book").toException();
            default -> new IllegalStateException();
        };
    }

    @RestController
    static class Api {
        @GetMapping("/seats/{name}")
        @Fails({Taken.class, OnHold.class, NoRow.class})
        String listed(@PathVariable String name) throws Exception {
            throw exceptionNamed(name);
        }

        @GetMapping("/unlisted/{name}")
        @Fails({})
        @SuppressErrata("undeclared-error") // The check at run time is what is tested.
        String unlisted(@PathVariable String name) throws Exception {
            throw exceptionNamed(name);
        }
    }
}
