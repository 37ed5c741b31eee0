package dev.errata.grpc;

import dev.errata.Err;
import dev.errata.ErrException;
import io.grpc.ClientCall;
import io.grpc.ForwardingClientCall.SimpleForwardingClientCall;
import io.grpc.ForwardingClientCallListener.SimpleForwardingClientCallListener;
import io.grpc.Metadata;
import io.grpc.Status;

/** A client call whose failed status has a received error as its cause. Its code and trailers stay as they came. */
final class ReceivingCall<Q, R> extends SimpleForwardingClientCall<Q, R> {
    ReceivingCall(ClientCall<Q, R> call) {
        super(call);
    }

    /** Whether a status with this cause came from another call. */
    static boolean isReceived(Throwable cause) {
        return cause instanceof ErrException carrier && carrier.err().getClass() == CallError.class;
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
        return status.withCause(new CallError(received).toException());
    }

    /** Marks the error of a call, and adds no text. */
    private record CallError(Err unwrap) implements Err {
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
