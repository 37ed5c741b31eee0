package dev.errata.internal.client;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Result;
import dev.errata.internal.edge.FailsList;
import dev.errata.internal.wire.ReceivedErrors;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides how one method of a client ends when its call fails. An adapter keeps one for each method, and gives it
 * what the library threw: for a 4xx or 5xx, that is the library's exception with the received error as its cause, or
 * the received error's carrier with the library's exception as its cause. Whatever comes out is still a received
 * error, and is not forwarded.
 */
public final class ClientMethod {
    private final ListedErrors listed;
    private final Predicate<Throwable> isErrorResponse;

    /**
     * Reads the method's list.
     *
     * @param typed whether a listed error is thrown as its own class
     * @param isErrorResponse whether an exception is the library's own for a 4xx or 5xx. Any other, such as one from
     *     the application's handler, is passed on as it is.
     */
    public ClientMethod(Method method, boolean typed, Predicate<Throwable> isErrorResponse) {
        this.listed = new ListedErrors(
                typed ? FailsList.of(method).map(FailsList::errors).orElse(List.of()) : List.of());
        this.isErrorResponse = isErrorResponse;
    }

    /** Returns a listed error's own exception, with the library's as its cause, or else the one that was given. */
    public Throwable exceptionFor(Throwable thrown) {
        return receivedIn(thrown)
                .<Throwable>map(Err::toException)
                .filter(carrier -> carrier.getClass() != ErrException.class)
                .orElse(thrown);
    }

    /** Returns the failure for a method that gives a {@code Result}. Its {@code orElseThrow} follows the list too. */
    public <T extends @Nullable Object> Result<T> failureFor(Throwable thrown) {
        if (thrown instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        return Result.failure(receivedIn(thrown).orElseGet(() -> Errors.from(thrown)));
    }

    /** Returns the received error over the library's exception, unless the application has led it with its own. */
    private Optional<Err> receivedIn(Throwable thrown) {
        Throwable response = thrown.getClass() == ErrException.class ? thrown.getCause() : thrown;
        if (response == null || !isErrorResponse.test(response)) {
            return Optional.empty();
        }
        return Errors.lead(thrown)
                .flatMap(ReceivedErrors::firstIn)
                .map(problem -> ReceivedErrors.of(problem, listed::nearestTo).causedBy(response));
    }
}
