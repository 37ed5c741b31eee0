package dev.errata.grpc;

import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Problem;
import io.grpc.ForwardingServerCall.SimpleForwardingServerCall;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.Status;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Logger;

/** A server call that closes with the status of the error that ended it. */
final class SendingCall<Q, R> extends SimpleForwardingServerCall<Q, R> {
    private static final Logger LOG = Logger.getLogger("dev.errata.grpc");

    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile boolean threw;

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
    public void close(Status status, Metadata trailers) {
        if (threw) {
            return; // The service's other threads do not know that the call has ended.
        }
        closed.set(true);
        Throwable cause = status.getCause();
        if (cause != null && ReceivingCall.isReceived(cause)) {
            fail(cause, new Metadata()); // The status and the trailers are a supplier's.
        } else if (cause != null && isUnexplained(status) && holdsCarrier(cause)) {
            fail(cause, trailers);
        } else {
            super.close(status, trailers);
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
        if (!holdsCarrier(thrown) || closed.getAndSet(true)) {
            throw thrown;
        }
        threw = true;
        fail(thrown, new Metadata());
    }

    private void fail(Throwable thrown, Metadata trailers) {
        Problem problem = Problem.of(thrown);
        String id = problem.status() >= 500 ? "urn:uuid:" + UUID.randomUUID() : null;
        if (id != null) {
            LOG.severe("Server fault " + id + "\n" + Errors.report(thrown));
        }
        super.close(StatusWriter.write(problem, id, trailers).withCause(thrown), trailers);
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
            // Without us a throw would have ended in onCancel, which is what tells a streaming service to clean up.
            if (threw) {
                service.onCancel();
            } else {
                service.onComplete();
            }
        }

        private void guard(Runnable step) {
            try {
                if (!threw) {
                    step.run();
                }
            } catch (RuntimeException e) {
                failOrRethrow(e);
            }
        }
    }
}
