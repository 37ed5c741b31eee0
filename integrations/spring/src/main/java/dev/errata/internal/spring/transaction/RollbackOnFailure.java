package dev.errata.internal.spring.transaction;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.internal.edge.Outcomes;
import dev.errata.internal.spring.Settings;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpEntity;
import reactor.core.publisher.Mono;

/**
 * Shows Spring's transaction interceptor a returned failure as its carrier, and gives the caller the value again. So
 * {@code noRollbackFor}, joined transactions and savepoints all work as they do for a throw.
 */
record RollbackOnFailure(MethodInterceptor transactions) implements MethodInterceptor {
    private static final boolean REACTOR = Settings.has("reactor.core.publisher.Mono");
    private static final boolean WEB = Settings.has("org.springframework.http.HttpEntity");

    @Override
    public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
        try {
            Object result = transactions.invoke(new Throwing(invocation));
            return REACTOR ? Reactive.returnFailure(result) : result;
        } catch (ErrException carrier) {
            return returnedIn(carrier).orElseThrow(() -> carrier);
        }
    }

    private static @Nullable Object throwIfFailed(@Nullable Object value) {
        Err failure = failureIn(value);
        if (value == null || failure == null) {
            return value;
        }
        ErrException carrier = failure.toException();
        carrier.addSuppressed(new ReturnedValue(value));
        throw carrier;
    }

    private static @Nullable Err failureIn(@Nullable Object value) {
        if (value instanceof CompletableFuture<?> future) {
            return future.isCompletedExceptionally() ? null : failureIn(future.getNow(null));
        }
        if (WEB && value instanceof HttpEntity<?> entity) {
            return failureIn(entity.getBody());
        }
        return Outcomes.failureIn(value);
    }

    private static Optional<Object> returnedIn(Throwable carrier) {
        return Stream.of(carrier.getSuppressed())
                .flatMap(suppressed ->
                        suppressed instanceof ReturnedValue returned ? Stream.of(returned.value) : Stream.of())
                .findFirst();
    }

    /** Marks a carrier that was thrown here, and holds the value that it stands for. */
    private static final class ReturnedValue extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Object value;

        ReturnedValue(Object value) {
            super("the failure was returned, not thrown", null, false, false);
            this.value = value;
        }
    }

    /** The part that needs Reactor. */
    private static final class Reactive {
        static @Nullable Object throwFailure(@Nullable Object result) {
            return result instanceof Mono<?> mono ? mono.doOnNext(RollbackOnFailure::throwIfFailed) : result;
        }

        static @Nullable Object returnFailure(@Nullable Object result) {
            return result instanceof Mono<?> mono
                    ? mono.cast(Object.class)
                            .onErrorResume(
                                    ErrException.class,
                                    carrier ->
                                            returnedIn(carrier).map(Mono::just).orElse(Mono.error(carrier)))
                    : result;
        }
    }

    private record Throwing(MethodInvocation call) implements MethodInvocation {
        @Override
        public @Nullable Object proceed() throws Throwable {
            Object result = throwIfFailed(call.proceed());
            return REACTOR ? Reactive.throwFailure(result) : result;
        }

        @Override
        public Method getMethod() {
            return call.getMethod();
        }

        @Override
        public Object[] getArguments() {
            return call.getArguments();
        }

        @Override
        public @Nullable Object getThis() {
            return call.getThis();
        }

        @Override
        public AccessibleObject getStaticPart() {
            return call.getStaticPart();
        }
    }
}
