package dev.errata;

import dev.errata.internal.text.FullMessage;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A value or an error: Go's {@code (T, error)}. Only {@link #of} catches exceptions; one thrown by a function given to
 * another method passes through.
 *
 * <p>To {@code @Transactional} and to circuit breakers, a returned failure looks like success. Call {@link
 * #orElseThrow} inside such a boundary.
 *
 * <p>A success is serialisable if its value is. A failure always is, and keeps what an {@link ErrException} keeps.
 *
 * @param <T> the value
 */
public sealed interface Result<T extends @Nullable Object> extends Serializable {
    /**
     * A success.
     *
     * @param value which may be null
     */
    record Ok<T extends @Nullable Object>(T value) implements Result<T> {}

    /**
     * A failure.
     *
     * @param err never null
     */
    record Failure<T extends @Nullable Object>(Err err) implements Result<T> {
        /** Refuses null, which means no error. */
        public Failure {
            Objects.requireNonNull(err, "a failure needs an error");
        }

        @Override
        public String toString() {
            return "Failure[" + FullMessage.of(err) + "]";
        }

        private Object writeReplace() {
            return new StoredFailure(err);
        }
    }

    /** Returns a success. */
    static <T extends @Nullable Object> Result<T> ok(T value) {
        return new Ok<>(value);
    }

    /**
     * Returns a failure.
     *
     * @throws NullPointerException if the error is null
     */
    static <T extends @Nullable Object> Result<T> failure(Err err) {
        return new Failure<>(err);
    }

    /**
     * Returns the call's value, or the exception that it throws as a failure. After an {@link InterruptedException} the
     * thread's interrupt flag is set again. A {@link java.lang.Error} passes.
     */
    static <T extends @Nullable Object> Result<T> of(Callable<? extends T> call) {
        Objects.requireNonNull(call, "there is nothing to call");
        try {
            return ok(call.call());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return failure(Errors.from(e));
        } catch (Exception e) {
            return failure(Errors.from(e));
        }
    }

    /** Returns an unmodifiable list of every value, or a join of every failure, in order. */
    static <T extends @Nullable Object> Result<List<T>> all(Iterable<? extends Result<? extends T>> results) {
        List<T> values = new ArrayList<>();
        List<@Nullable Err> errs = new ArrayList<>();
        for (Result<? extends T> result : results) {
            if (result instanceof Ok<? extends T> ok) {
                values.add(ok.value());
            } else {
                errs.add(result.err());
            }
        }
        Err err = Errors.join(errs);
        return err == null ? ok(Collections.unmodifiableList(values)) : failure(err);
    }

    /** Returns whether this is a success. */
    default boolean isOk() {
        return this instanceof Ok;
    }

    /** Returns the error, or null for a success. */
    default @Nullable Err err() {
        return null;
    }

    /** Returns the function's value for a success, or the same failure. */
    @SuppressWarnings("unchecked") // A failure holds no value.
    default <U extends @Nullable Object> Result<U> map(Function<? super T, ? extends U> function) {
        return this instanceof Ok<T> ok ? ok(function.apply(ok.value())) : (Result<U>) this;
    }

    /** Returns the function's result for a success, or the same failure. */
    @SuppressWarnings("unchecked") // A result is immutable, so one of a subtype is also one of U.
    default <U extends @Nullable Object> Result<U> flatMap(
            Function<? super T, ? extends Result<? extends U>> function) {
        Result<?> next = this instanceof Ok<T> ok ? function.apply(ok.value()) : this;
        return (Result<U>) Objects.requireNonNull(next, "the function returned null, not a Result");
    }

    /** Returns a failure with its error {@linkplain Err#wrap wrapped}, or the same success. */
    default Result<T> wrap(String context) {
        return this instanceof Failure<T> failure ? failure(failure.err().wrap(context)) : this;
    }

    /** Turns a failure whose error passes the test, such as {@code UsersErrors::isNotFound}, into a success. */
    default Result<T> recover(Predicate<? super Err> test, Function<? super Err, ? extends T> function) {
        return this instanceof Failure<T> failure && test.test(failure.err())
                ? ok(function.apply(failure.err()))
                : this;
    }

    /** Returns the value, or the other one for a failure. */
    default T orElse(T other) {
        return this instanceof Ok<T> ok ? ok.value() : other;
    }

    /**
     * Returns the value.
     *
     * @throws ErrException the {@linkplain Err#toException carrier} of a failure's error
     */
    default T orElseThrow() {
        if (this instanceof Failure<T> failure) {
            throw failure.err().toException();
        }
        return ((Ok<T>) this).value();
    }
}
