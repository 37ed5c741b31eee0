package dev.errata.grpc;

import dev.errata.Err;
import dev.errata.http.ErrorMapper;
import dev.errata.http.ProblemResponder;
import dev.errata.internal.edge.Edge;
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
import java.util.logging.Level;
import java.util.logging.Logger;

/** Interceptors that send errors as statuses and receive them again, for unary and streaming calls. */
public final class ErrataGrpc {
    private static final Logger LOG = Logger.getLogger("dev.errata.grpc");

    private ErrataGrpc() {}

    /**
     * Returns an interceptor that answers with the status of a carrier or an adopted exception, wrapped or not, that a
     * service throws or gives to {@code onError}. Other exceptions and statuses pass as before. Add it last, which
     * makes it the outermost.
     */
    public static ServerInterceptor serverInterceptor() {
        return serverInterceptor(new ErrorMapper[0]);
    }

    /**
     * As {@link #serverInterceptor()}, and also answers an exception for which one of the mappers gives an error. The
     * first that gives one wins. They are not asked about a status that the service chose.
     */
    public static ServerInterceptor serverInterceptor(ErrorMapper... mappers) {
        ProblemResponder.Builder settings =
                ProblemResponder.builder().log((text, thrown) -> LOG.log(Level.SEVERE, text, thrown));
        for (ErrorMapper mapper : mappers) {
            settings.mapper(mapper);
        }
        Edge edge = Edge.of(settings.build());
        return new ServerInterceptor() {
            @Override
            public <Q, R> ServerCall.Listener<Q> interceptCall(
                    ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
                return new SendingCall<>(call, edge).start(next, headers);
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
