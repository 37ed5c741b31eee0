package dev.errata;

import dev.errata.internal.link.ExceptionLink;
import dev.errata.internal.search.FirstMatch;
import dev.errata.internal.text.FullMessage;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value or an error: Go's {@code (T, error)}. Only {@link #of} and {@link #run} catch exceptions; one thrown by a
 * function given to another method passes through.
 *
 * <pre>{@code
 * Result<Order> order = Result.run("place order", steps -> {
 *     Customer customer = steps.get(customers.find(id));
 *     steps.check(stock.reserve(lines), "reserve");
 *     return new Order(customer, lines);
 * });
 * }</pre>
 *
 * <p>To caches, to circuit breakers and, without the Spring Boot starter, to {@code @Transactional}, a returned failure
 * looks like success. Call {@link #orElseThrow} inside such a boundary.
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

    /**
     * The values of work that may partly succeed, and its failures.
     *
     * @param values those of the successes, in order
     * @param err the join of the failures, in order, or null if there are none
     */
    record Partition<T extends @Nullable Object>(
            List<T> values, @Nullable Err err) {}

    /**
     * The code that {@link #run} runs.
     *
     * @param <T> its value
     */
    @FunctionalInterface
    interface Block<T extends @Nullable Object> {
        /** Returns the value, unless a step leaves first. */
        T run(Steps steps) throws Exception;
    }

    /**
     * Leaves a block of {@link #run} at a failure. Leaving takes no stack trace, and runs {@code finally} and closes
     * resources as a throw does. It cannot be undone: {@code catch (Exception e)} does not see it, and after {@code
     * catch (Throwable t)} the block's result is still that failure.
     *
     * <p>In another thread, or after the block has ended, there is no block to leave. A failure is then thrown as its
     * ordinary {@linkplain Err#toException carrier}.
     */
    sealed interface Steps permits StepRunner {
        /** Returns the value of a success, or leaves with the failure. */
        <T extends @Nullable Object> T get(Result<? extends T> result);

        /** Leaves with the error, unless it is null. */
        void check(@Nullable Err err);

        /** Leaves with the error {@linkplain Err#wrap wrapped} in the context, unless it is null. */
        void check(@Nullable Err err, String context);

        /** Leaves with the join of every failure among the results, if there is any. */
        void checkAll(Result<?>... results);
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
        } catch (Exception e) {
            return failure(StepRunner.caught(e));
        }
    }

    /**
     * Returns the block's value, or the failure with which one of its {@link Steps} left it. Anything that fails on the
     * way out, such as a {@code close}, is joined after that failure, and never takes the lead from it. What the block
     * throws is treated as in {@link #of}, and so is a {@link java.lang.Error} on the way out.
     */
    static <T extends @Nullable Object> Result<T> run(Block<? extends T> block) {
        return StepRunner.run(block);
    }

    /** As {@link #run(Block)}, with whatever failure comes out {@linkplain Err#wrap wrapped} in the context. */
    static <T extends @Nullable Object> Result<T> run(String context, Block<? extends T> block) {
        return StepRunner.<T>run(block).wrap(context);
    }

    /** Returns a failure with the error, or for null a success with no value. */
    @SuppressWarnings("NullAway") // It does not read the nullness of type arguments.
    static Result<@Nullable Void> fromErr(@Nullable Err err) {
        return err == null ? new Ok<@Nullable Void>(null) : failure(err);
    }

    /**
     * Returns a success with the optional's value, or if it is empty a failure with the supplier's error.
     *
     * @throws NullPointerException if the supplier gives null
     */
    static <T> Result<T> fromOptional(Optional<? extends T> optional, Supplier<? extends Err> ifEmpty) {
        return optional.isPresent() ? ok(optional.get()) : failure(ifEmpty.get());
    }

    /** Returns an unmodifiable list of every value, or a join of every failure, in order. */
    static <T extends @Nullable Object> Result<List<T>> all(Iterable<? extends Result<? extends T>> results) {
        Partition<T> parts = partition(results);
        return parts.err() == null ? ok(parts.values()) : failure(parts.err());
    }

    /** Returns an unmodifiable list of every value, and beside it a join of every failure. */
    static <T extends @Nullable Object> Partition<T> partition(Iterable<? extends Result<? extends T>> results) {
        List<T> values = new ArrayList<>();
        List<@Nullable Err> errs = new ArrayList<>();
        for (Result<? extends T> result : results) {
            if (result instanceof Ok<? extends T> ok) {
                values.add(ok.value());
            } else {
                errs.add(result.err());
            }
        }
        return new Partition<>(Collections.unmodifiableList(values), Errors.join(errs));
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

    /**
     * Turns a success whose value fails the test into a failure with the function's error.
     *
     * @throws NullPointerException if the function gives null
     */
    default Result<T> filter(Predicate<? super T> test, Function<? super T, ? extends Err> toErr) {
        return this instanceof Ok<T> ok && !test.test(ok.value()) ? failure(toErr.apply(ok.value())) : this;
    }

    /**
     * Returns a failure with the function's error in place of its own, or the same success.
     *
     * @throws NullPointerException if the function gives null, with the error that it was given as the cause
     */
    default Result<T> mapErr(Function<? super Err, ? extends Err> function) {
        Err err = err();
        return err == null ? this : failure(replacing(err, function.apply(err), "an Err"));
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

    /**
     * Turns a failure whose error passes the test into the function's result, which may be another failure.
     *
     * @throws NullPointerException if the function gives null, with the error that it was given as the cause
     */
    @SuppressWarnings("unchecked") // A result is immutable, so one of a subtype is also one of T.
    default Result<T> recoverWith(
            Predicate<? super Err> test, Function<? super Err, ? extends Result<? extends T>> function) {
        Err err = err();
        return err != null && test.test(err) ? (Result<T>) replacing(err, function.apply(err), "a Result") : this;
    }

    /**
     * Gives a failure's error to the action, to log it or to undo earlier work, and returns this result. If the action
     * throws, the failure goes along as a suppressed exception.
     */
    default Result<T> onFailure(Consumer<? super Err> action) {
        Err err = err();
        if (err == null) {
            return this;
        }
        try {
            action.accept(err);
            return this;
        } catch (RuntimeException | Error thrown) {
            if (!FirstMatch.contains(thrown, err)) {
                thrown.addSuppressed(err.toException());
            }
            throw thrown;
        }
    }

    /** Returns the first function's value for a success, and the second's for a failure. */
    default <U extends @Nullable Object> U fold(
            Function<? super T, ? extends U> onOk, Function<? super Err, ? extends U> onFailure) {
        return this instanceof Failure<T> failure ? onFailure.apply(failure.err()) : onOk.apply(orElseThrow());
    }

    /** Returns the value, or for a failure what the function makes of its error. */
    default T orElseGet(Function<? super Err, ? extends T> function) {
        return this instanceof Failure<T> failure ? function.apply(failure.err()) : orElseThrow();
    }

    /** Returns the value, or the other one for a failure. */
    default T orElse(T other) {
        return this instanceof Ok<T> ok ? ok.value() : other;
    }

    /**
     * Returns the value. An unchecked exception that is adopted, or is a hand-written subclass of a generated one, is thrown
     * again as the same object if nothing was added to it.
     *
     * @throws ErrException the {@linkplain Err#toException carrier} of any other failure's error
     */
    default T orElseThrow() {
        if (this instanceof Failure<T> failure) {
            ExceptionLink.rethrowIfDeclared(failure.err());
            throw failure.err().toException();
        }
        return ((Ok<T>) this).value();
    }

    private static <R> R replacing(Err replaced, @Nullable R replacement, String wanted) {
        if (replacement == null) {
            NullPointerException refusal = new NullPointerException("the function returned null, not " + wanted);
            refusal.initCause(replaced.toException());
            throw refusal;
        }
        return replacement;
    }
}
