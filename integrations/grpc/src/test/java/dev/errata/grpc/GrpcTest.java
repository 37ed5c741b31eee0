package dev.errata.grpc;

import static dev.errata.grpc.GrpcErrors.ERR_BROKEN;
import static dev.errata.grpc.GrpcErrors.ERR_NOT_FOUND;
import static dev.errata.grpc.GrpcErrors.asMissing;
import static dev.errata.grpc.GrpcErrors.isMissing;
import static dev.errata.grpc.GrpcErrors.isNotFound;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.protobuf.Any;
import com.google.protobuf.StringValue;
import com.google.rpc.ErrorInfo;
import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sentinel;
import dev.errata.grpc.GrpcErrors.MissingError;
import io.grpc.CallOptions;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Server;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.protobuf.ProtoUtils;
import io.grpc.protobuf.StatusProto;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.ServerCalls;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(60)
class GrpcTest {
    @Sentinel(kind = Kind.NOT_FOUND)
    interface NotFound {}

    @ErrorType(message = "no {name}", httpStatus = 410)
    interface Missing extends NotFound {
        String name();

        List<Long> ids();

        Boolean again();
    }

    @Sentinel(kind = Kind.DATA_LOSS)
    interface Broken {}

    private static final MissingError ERR_MISSING = new MissingError("é\n", List.of(7L, Long.MAX_VALUE), null);
    private static final StringValue MESSAGE = StringValue.of("x");
    private static final Metadata.Key<String> OWN = Metadata.Key.of("own", Metadata.ASCII_STRING_MARSHALLER);
    private static final MethodDescriptor<StringValue, StringValue> UNARY = method(MethodDescriptor.MethodType.UNARY);
    private static final MethodDescriptor<StringValue, StringValue> STREAM =
            method(MethodDescriptor.MethodType.SERVER_STREAMING);
    private static final MethodDescriptor<StringValue, StringValue> BIDI =
            method(MethodDescriptor.MethodType.BIDI_STREAMING);

    private final Logger logger = Logger.getLogger("dev.errata.grpc");
    private final List<String> logged = new CopyOnWriteArrayList<>();
    private final List<StringValue> heard = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Throwable> serviceCleanedUp = new CompletableFuture<>();
    private volatile Consumer<StreamObserver<StringValue>> service;
    private Server server;
    private ManagedChannel channel;

    private static MethodDescriptor<StringValue, StringValue> method(MethodDescriptor.MethodType type) {
        var marshaller = ProtoUtils.marshaller(StringValue.getDefaultInstance());
        return MethodDescriptor.newBuilder(marshaller, marshaller)
                .setType(type)
                .setFullMethodName("Shop/" + type)
                .build();
    }

    private static StreamObserver<StringValue> observer(Consumer<StringValue> next, CompletableFuture<Throwable> end) {
        return new StreamObserver<>() {
            @Override
            public void onNext(StringValue value) {
                next.accept(value);
            }

            @Override
            public void onError(Throwable thrown) {
                end.complete(thrown);
            }

            @Override
            public void onCompleted() {
                end.complete(null);
            }
        };
    }

    @BeforeEach
    void start() throws IOException {
        logger.setFilter(record -> !logged.add(record.getMessage()));
        server = NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                .addService(ServerServiceDefinition.builder("Shop")
                        .addMethod(UNARY, ServerCalls.asyncUnaryCall((request, out) -> service.accept(out)))
                        .addMethod(STREAM, ServerCalls.asyncServerStreamingCall((request, out) -> service.accept(out)))
                        .addMethod(
                                BIDI,
                                ServerCalls.asyncBidiStreamingCall(out -> observer(
                                        request -> {
                                            heard.add(request);
                                            service.accept(out);
                                        },
                                        serviceCleanedUp)))
                        .build())
                .intercept(ErrataGrpc.serverInterceptor())
                .build()
                .start();
        channel = NettyChannelBuilder.forAddress(
                        new InetSocketAddress(InetAddress.getLoopbackAddress(), server.getPort()))
                .usePlaintext()
                .intercept(ErrataGrpc.clientInterceptor())
                .build();
    }

    @AfterEach
    void stop() {
        channel.shutdownNow();
        server.shutdownNow();
    }

    private Throwable failureOf(Consumer<StreamObserver<StringValue>> behaviour) {
        service = behaviour;
        return catchThrowable(() -> ClientCalls.blockingUnaryCall(channel, UNARY, CallOptions.DEFAULT, MESSAGE));
    }

    private static Consumer<StreamObserver<StringValue>> throwing(Err err) {
        return out -> {
            throw err.toException();
        };
    }

    @Test
    void aCarrierArrivesWhetherThrownOrPassedToOnError() {
        for (Throwable thrown : List.of(
                failureOf(throwing(ERR_MISSING.wrap("private"))),
                failureOf(out -> out.onError(new CompletionException(ERR_MISSING.toException()))))) {
            assertThat(Status.fromThrowable(thrown).getCode()).isEqualTo(Status.Code.NOT_FOUND);
            assertThat(isNotFound(thrown)).isTrue();
            assertThat(asMissing(thrown)).contains(ERR_MISSING);
            assertThat(Problem.received(thrown).map(Problem::status)).contains(410);
            assertThat(Problem.received(thrown).map(Problem::fields))
                    .contains(Problem.of(ERR_MISSING).fields());
        }
        assertThat(logged).isEmpty();
    }

    @Test
    void anyClientCanReadTheErrorInfo() throws IOException {
        ErrorInfo info = StatusProto.fromThrowable(failureOf(throwing(ERR_MISSING)))
                .getDetails(0)
                .unpack(ErrorInfo.class);
        assertThat(List.of(info.getDomain(), info.getReason())).containsExactly("dev.errata.grpc", "MISSING");
        assertThat(info.getMetadataMap()).isEqualTo(Map.of("name", "é\n", "ids", "7,9223372036854775807"));
    }

    @Test
    void aServerStreamFailsAfterItsMessages() {
        service = out -> {
            out.onNext(MESSAGE);
            throw ERR_MISSING.toException();
        };
        Iterator<StringValue> stream =
                ClientCalls.blockingServerStreamingCall(channel, STREAM, CallOptions.DEFAULT, MESSAGE);
        assertThat(stream.next()).isEqualTo(MESSAGE);
        assertThat(asMissing(catchThrowable(stream::hasNext))).contains(ERR_MISSING);
    }

    @Test
    void aStreamingServiceThatThrowsHearsNoMoreAndIsToldToCleanUp() {
        service = throwing(ERR_MISSING);
        CompletableFuture<Throwable> end = new CompletableFuture<>();
        StreamObserver<StringValue> requests = ClientCalls.asyncBidiStreamingCall(
                channel.newCall(BIDI, CallOptions.DEFAULT), observer(value -> {}, end));
        requests.onNext(MESSAGE);
        requests.onNext(MESSAGE);
        assertThat(asMissing(end.join())).contains(ERR_MISSING);
        assertThat(serviceCleanedUp.join()).isNotNull();
        assertThat(heard).hasSize(1);
    }

    @Test
    void aFaultShowsOnlyItsCodeAndIsLoggedOnceUnderItsId() {
        Throwable thrown = failureOf(throwing(ERR_BROKEN.wrap("private")));
        assertThat(thrown).hasMessage("DATA_LOSS");
        Map<String, Object> body = Problem.received(thrown).orElseThrow().toMap();
        assertThat(body).containsOnlyKeys("status", "kind", "instance");
        assertThat(logged).singleElement().asString().contains((String) body.get("instance"), "private");
    }

    @Test
    void aSuppliersErrorIsNotForwardedUnlessOneOfOursLeadsIt() {
        Throwable suppliers = failureOf(throwing(ERR_MISSING));
        for (Throwable thrown :
                List.of(failureOf(out -> out.onError(suppliers)), failureOf(throwing(Errors.from(suppliers))))) {
            assertThat(thrown).hasMessage("UNKNOWN");
            assertThat(isNotFound(thrown)).isFalse();
        }
        Err err = ERR_NOT_FOUND.causedBy(suppliers);
        Throwable translated = failureOf(out -> out.onError(ErrataGrpc.toStatusException(err)));
        assertThat(List.of(isNotFound(translated), isMissing(translated))).containsExactly(true, false);
    }

    @ParameterizedTest
    @EnumSource
    void aServicesOwnStatusPassesAndGivesTheKind(Kind kind) {
        Status status =
                Status.fromCodeValue(kind.grpcCode()).withDescription("own").withCause(ERR_MISSING.toException());
        Throwable thrown = failureOf(out -> out.onError(status.asRuntimeException()));
        assertThat(thrown).hasMessage(kind + ": own");
        assertThat(Errors.kindOf(thrown)).isEqualTo(kind);
        assertThat(isMissing(thrown)).isFalse();
    }

    @Test
    void anotherServersDetailsAreReadOrPassedOver() {
        ErrorInfo info = ErrorInfo.newBuilder()
                .setDomain("dev.errata.grpc")
                .setReason("NOT_FOUND")
                .build();
        var details = com.google.rpc.Status.newBuilder()
                .setCode(5)
                .addDetails(Any.pack(info))
                .build();
        assertThat(isNotFound(failureOf(out -> out.onError(StatusProto.toStatusRuntimeException(details)))))
                .isTrue();
        Metadata garbage = new Metadata();
        garbage.put(StatusWriter.DETAILS, "not a status".getBytes(UTF_8));
        assertThat(Errors.kindOf(failureOf(out -> out.onError(Status.ABORTED.asRuntimeException(garbage)))))
                .isEqualTo(Kind.ABORTED);
    }

    @Test
    void anOversizedErrorIsTrimmedAndNeverLost() {
        Metadata own = new Metadata();
        own.put(OWN, "x".repeat(4_000));
        Err huge = new MissingError("😀".repeat(50_000), List.of(7L), true);
        Throwable thrown = failureOf(
                out -> out.onError(Status.UNKNOWN.withCause(huge.toException()).asRuntimeException(own)));
        assertThat(List.of(isMissing(thrown), isNotFound(thrown))).containsOnly(true);
        assertThat(asMissing(thrown)).isEmpty();
        assertThat(Problem.received(thrown).orElseThrow().fields()).containsOnlyKeys("ids", "again");
        assertThat(Status.trailersFromThrowable(thrown).get(OWN)).hasSize(4_000);

        Throwable many = failureOf(throwing(Errors.join(Collections.nCopies(500, ERR_MISSING))));
        Problem problem = Problem.received(many).orElseThrow();
        assertThat(problem.errors()).hasSizeBetween(1, 99).hasSize(500 - problem.omittedErrors());
        assertThat(asMissing(many)).contains(ERR_MISSING);
    }
}
