package dev.errata.grpc;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Edge;
import dev.errata.internal.edge.Framework;
import io.grpc.Context;
import io.grpc.ForwardingServerCall.SimpleForwardingServerCall;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.StatusRuntimeException;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** A server call that closes with the status of the error that ended it. */
final class SendingCall<Q, R> extends SimpleForwardingServerCall<Q, R> {
    private static final Set<Kind> GAVE_UP = Set.of(Kind.CANCELLED, Kind.DEADLINE_EXCEEDED);

    private enum State {
        OPEN,
        CLOSED_BY_SERVICE,
        /** As in plain gRPC, what the service's other threads still send is dropped. */
        ENDED_BY_THROW
    }

    private final Edge edge;
    private final Context context = Context.current();

    /** A call is not thread-safe, and we close it from gRPC's thread while the service may send from its own. */
    private final ReentrantLock sending = new ReentrantLock();

    private volatile State state = State.OPEN;

    SendingCall(ServerCall<Q, R> call, Edge edge) {
        super(call);
        this.edge = edge;
    }

    Listener<Q> start(ServerCallHandler<Q, R> service, Metadata headers) {
        try {
            return new Guarded(service.startCall(this, headers));
        } catch (RuntimeException e) {
            failOrRethrow(e);
            return new Listener<>() {};
        }
    }

    @Override
    public void sendHeaders(Metadata headers) {
        send(() -> super.sendHeaders(headers));
    }

    @Override
    public void sendMessage(R message) {
        send(() -> super.sendMessage(message));
    }

    @Override
    public void close(Status status, Metadata trailers) {
        send(() -> {
            state = State.CLOSED_BY_SERVICE;
            Throwable cause = status.getCause();
            boolean received = ReceivingCall.isReceived(status);
            Err failure = cause != null && (received || isUnexplained(status)) ? failureIn(cause) : null;
            if (cause == null || failure == null) {
                super.close(status, trailers);
            } else {
                fail(failure, cause, received ? new Metadata() : trailers); // A supplier's trailers stay here.
            }
        });
    }

    private void send(Runnable action) {
        sending.lock();
        try {
            if (state != State.ENDED_BY_THROW) {
                action.run();
            }
        } finally {
            sending.unlock();
        }
    }

    /** Whether this is what gRPC makes of an exception that it does not know, and not the service's choice. */
    private static boolean isUnexplained(Status status) {
        return status.getCode() == Status.Code.UNKNOWN && status.getDescription() == null;
    }

    /** Returns the failure to answer with, or null for an exception that is left to gRPC. */
    private @Nullable Err failureIn(Throwable thrown) {
        Chain chain = new Chain(thrown);
        boolean carried = Errors.as(thrown, ErrException.class).isPresent()
                || chain.adoptedLead().isPresent();
        if (!carried && (thrown instanceof StatusRuntimeException || thrown instanceof StatusException)) {
            return null;
        }
        Err failure = edge.policy().decide(chain, Framework.NONE).failure();
        return carried || (failure != null && Errors.lead(failure).isPresent()) ? failure : null;
    }

    private void failOrRethrow(RuntimeException thrown) {
        send(() -> {
            Err failure = state == State.OPEN ? failureIn(thrown) : null;
            if (failure == null) {
                throw thrown;
            }
            state = State.ENDED_BY_THROW;
            fail(failure, thrown, new Metadata());
        });
    }

    private void fail(Err failure, Throwable thrown, Metadata trailers) {
        Problem problem = Problem.of(failure);
        if (!isFromCancelling(thrown)) {
            problem = edge.renderer().faults().record(problem, failure);
        }
        super.close(StatusWriter.write(problem, trailers).withCause(thrown), trailers);
    }

    /** Whether the failure only reports that the client gave up. A fault that happens at the same time is still one. */
    private boolean isFromCancelling(Throwable thrown) {
        return (context.isCancelled() || isCancelled())
                && Errors.findAll(thrown, Throwable.class).stream().anyMatch(SendingCall::isCancellation);
    }

    private static boolean isCancellation(Throwable thrown) {
        return thrown instanceof InterruptedException
                || thrown instanceof CancellationException
                || GAVE_UP.contains(Errors.kindOf(thrown))
                || GAVE_UP.stream()
                        .anyMatch(kind -> kind.grpcCode()
                                == Status.fromThrowable(thrown).getCode().value());
    }

    private final class Guarded extends Listener<Q> {
        private final Listener<Q> service;

        Guarded(Listener<Q> service) {
            this.service = service;
        }

        @Override
        public void onMessage(Q message) {
            guard(() -> service.onMessage(message));
        }

        @Override
        public void onHalfClose() {
            guard(service::onHalfClose);
        }

        @Override
        public void onReady() {
            guard(service::onReady);
        }

        @Override
        public void onCancel() {
            service.onCancel();
        }

        @Override
        public void onComplete() {
            service.onComplete();
        }

        private void guard(Runnable step) {
            try {
                if (state != State.ENDED_BY_THROW) {
                    step.run();
                }
            } catch (RuntimeException e) {
                failOrRethrow(e);
            }
        }
    }
}
