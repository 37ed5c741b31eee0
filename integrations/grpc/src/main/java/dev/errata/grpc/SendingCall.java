package dev.errata.grpc;

import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.internal.edge.ServerFaults;
import io.grpc.Context;
import io.grpc.ForwardingServerCall.SimpleForwardingServerCall;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.Status;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Level;
import java.util.logging.Logger;

/** A server call that closes with the status of the error that ended it. */
final class SendingCall<Q, R> extends SimpleForwardingServerCall<Q, R> {
    private static final Logger LOG = Logger.getLogger("dev.errata.grpc");
    private static final ServerFaults FAULTS = new ServerFaults((text, thrown) -> LOG.log(Level.SEVERE, text, thrown));

    private static final Set<Kind> GAVE_UP = Set.of(Kind.CANCELLED, Kind.DEADLINE_EXCEEDED);

    private enum State {
        OPEN,
        CLOSED_BY_SERVICE,
        /** As in plain gRPC, what the service's other threads still send is dropped. */
        ENDED_BY_THROW
    }

    private final Context context = Context.current();

    /** A call is not thread-safe, and we close it from gRPC's thread while the service may send from its own. */
    private final ReentrantLock sending = new ReentrantLock();

    private volatile State state = State.OPEN;

    SendingCall(ServerCall<Q, R> call) {
        super(call);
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
            if (cause != null && ReceivingCall.isReceived(status)) {
                fail(cause, new Metadata()); // The status and the trailers are a supplier's.
            } else if (cause != null && isUnexplained(status) && holdsCarrier(cause)) {
                fail(cause, trailers);
            } else {
                super.close(status, trailers);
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

    private static boolean holdsCarrier(Throwable thrown) {
        return Errors.as(thrown, ErrException.class).isPresent();
    }

    private void failOrRethrow(RuntimeException thrown) {
        send(() -> {
            if (!holdsCarrier(thrown) || state != State.OPEN) {
                throw thrown;
            }
            state = State.ENDED_BY_THROW;
            fail(thrown, new Metadata());
        });
    }

    private void fail(Throwable thrown, Metadata trailers) {
        Problem problem = Problem.of(thrown);
        if (!isFromCancelling(thrown)) {
            problem = FAULTS.record(problem, Errors.from(thrown));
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
