package dev.errata.grpc;

import dev.errata.Err;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptor;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;

/** Interceptors that send errors as statuses and receive them again, for unary and streaming calls. */
public final class ErrataGrpc {
    private ErrataGrpc() {}

    /**
     * Returns an interceptor that answers with the status of a carrier, wrapped or not, that a service throws or gives
     * to {@code onError}. Other exceptions and statuses pass as before. Add it last, which makes it the outermost.
     */
    public static ServerInterceptor serverInterceptor() {
        return new ServerInterceptor() {
            @Override
            public <Q, R> ServerCall.Listener<Q> interceptCall(
                    ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
                return new SendingCall<>(call).start(next, headers);
            }
        };
    }

    /** Returns an interceptor that gives a failed call's status a received error as its cause, for helpers. */
    public static ClientInterceptor clientInterceptor() {
        return new ClientInterceptor() {
            @Override
            public <Q, R> ClientCall<Q, R> interceptCall(
                    MethodDescriptor<Q, R> method, CallOptions options, Channel next) {
                return new ReceivingCall<>(next.newCall(method, options));
            }
        };
    }

    /**
     * Returns an exception for {@code onError} that the server interceptor answers with this error. Prefer it to a bare
     * carrier there: gRPC answers with the first status among an exception's causes, so an error that was caused by
     * another call's failure would never reach the interceptor.
     */
    public static StatusRuntimeException toStatusException(Err err) {
        return Status.UNKNOWN.withCause(err.toException()).asRuntimeException();
    }
}
