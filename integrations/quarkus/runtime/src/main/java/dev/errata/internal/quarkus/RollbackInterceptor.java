package dev.errata.internal.quarkus;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import dev.errata.Err;
import dev.errata.internal.edge.Adoptions;
import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Outcomes;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InterceptorBinding;
import jakarta.interceptor.InvocationContext;
import jakarta.transaction.Status;
import jakarta.transaction.SystemException;
import jakarta.transaction.Transaction;
import jakarta.transaction.TransactionManager;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Marks a transaction for rollback when its method returns a failure. It runs just inside Narayana's interceptor. */
@Interceptor
@RollbackInterceptor.Binding
@Priority(Interceptor.Priority.PLATFORM_BEFORE + 201)
public final class RollbackInterceptor {
    /** The build puts this on {@code @Transactional} itself, so that the interceptor goes wherever that does. */
    @Inherited
    @InterceptorBinding
    @Retention(RUNTIME)
    @Target({TYPE, METHOD})
    public @interface Binding {}

    private final TransactionManager transactions;

    RollbackInterceptor(TransactionManager transactions) {
        this.transactions = transactions;
    }

    @AroundInvoke
    @Nullable
    Object around(InvocationContext call) throws Exception {
        Object returned = call.proceed();
        Transaction transaction = transactions.getTransaction();
        if (transaction == null) {
            return returned;
        }
        Consumer<@Nullable Object> check = value -> Optional.ofNullable(failureIn(value))
                .filter(failure -> !commits(failure, call.getInterceptorBinding(Transactional.class)))
                .ifPresent(failure -> rollBack(transaction));
        if (returned instanceof Uni<?> later) {
            return later.invoke(check);
        }
        if (returned instanceof CompletionStage<?> later) {
            return later.whenComplete((value, thrown) -> check.accept(value));
        }
        check.accept(returned);
        return returned;
    }

    private static @Nullable Err failureIn(@Nullable Object returned) {
        Object value = Outcomes.unwrap(returned);
        if (value instanceof RestResponse<?> response) {
            return failureIn(response.getEntity());
        }
        try {
            return value instanceof Response response ? failureIn(response.getEntity()) : Outcomes.failureIn(value);
        } catch (IllegalStateException closed) {
            return null; // Only a response that a client has read is closed.
        }
    }

    /** The rules are those for the failure's carrier, and for an exception of the application's that it adopts. */
    private static boolean commits(Err failure, Transactional rules) {
        Optional<Throwable> adopted = new Chain(failure).adoptedLead();
        return Stream.<Class<?>>of(rules.dontRollbackOn())
                .anyMatch(named -> named.isInstance(failure.toException())
                        || adopted.filter(own -> Adoptions.singlesOut(named, own.getClass()))
                                .isPresent());
    }

    /** A joined transaction may have ended by the time that a future completes. */
    private static void rollBack(Transaction transaction) {
        try {
            if (transaction.getStatus() == Status.STATUS_ACTIVE) {
                transaction.setRollbackOnly();
            }
        } catch (SystemException e) {
            throw new IllegalStateException("a transaction whose method returned a failure cannot be rolled back", e);
        }
    }
}
