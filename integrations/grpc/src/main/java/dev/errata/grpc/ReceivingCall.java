package dev.errata.grpc;

import dev.errata.Err;
import dev.errata.Errors;
import io.grpc.ClientCall;
import io.grpc.ForwardingClientCall.SimpleForwardingClientCall;
import io.grpc.ForwardingClientCallListener.SimpleForwardingClientCallListener;
import io.grpc.Metadata;
import io.grpc.Status;
import org.jspecify.annotations.Nullable;

/** A client call whose failed status has a received error as its cause. Its code and trailers stay as they came. */
final class ReceivingCall<Q, R> extends SimpleForwardingClientCall<Q, R> {
    ReceivingCall(ClientCall<Q, R> call) {
        super(call);
    }

    /** Whether this is the very status with which another call failed, and not one that a service made from it. */
    @SuppressWarnings("ReferenceEquality") // A service's own status may well have the same code and description.
    static boolean isReceived(Status status) {
        return Errors.as(status.getCause(), CallError.class)
                .filter(error -> error.status == status)
                .isPresent();
    }

    @Override
    public void start(Listener<R> listener, Metadata headers) {
        super.start(
                new SimpleForwardingClientCallListener<>(listener) {
                    @Override
                    public void onClose(Status status, Metadata trailers) {
                        super.onClose(status.isOk() ? status : withError(status, trailers), trailers);
                    }
                },
                headers);
    }

    private static Status withError(Status status, Metadata trailers) {
        Err received = StatusReader.read(status, trailers).toErr().causedBy(status.getCause());
        CallError error = new CallError(received);
        Status withError = status.withCause(error.toException());
        error.status = withError;
        return withError;
    }

    /** Marks the error of a call, and adds no text. */
    private static final class CallError implements Err {
        private final Err received;

        /** The status whose cause this is, and which therefore cannot be made first. */
        private volatile @Nullable Status status;

        CallError(Err received) {
            this.received = received;
        }

        @Override
        public Err unwrap() {
            return received;
        }

        @Override
        public String ownMessage() {
            return "";
        }

        @Override
        public String toString() {
            return fullMessage();
        }
    }
}
