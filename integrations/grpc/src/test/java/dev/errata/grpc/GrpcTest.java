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
import com.google.rpc.Help;
import com.google.rpc.RetryInfo;
import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.RetryAfter;
import dev.errata.annotations.Sentinel;
import dev.errata.grpc.GrpcErrors.MissingError;
import dev.errata.http.ErrorMapper;
import io.grpc.CallOptions;
import io.grpc.ClientCall;
import io.grpc.Context;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Server;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.protobuf.ProtoUtils;
import io.grpc.protobuf.StatusProto;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.ServerCalls;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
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
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ErrorType(kind = Kind.UNAUTHENTICATED, hint = "run {command}")
    interface SignedOut {
        String command();
    }

    @Sentinel(kind = Kind.DATA_LOSS)
    interface Broken {}

    @ErrorDomain(name = "limits", className = "LimitsErrors", docs = "https://example.com/errors/{code}")
    @ErrorType(kind = Kind.RESOURCE_EXHAUSTED, message = "slow down, {who}")
    interface TooFast {
        String who();

        @RetryAfter
        Duration delay();
    }

    @SuppressWarnings("serial")
    static class SoldException extends RuntimeException {}

    @SuppressWarnings("serial")
    static class WithdrawnException extends StatusRuntimeException {
        WithdrawnException() {
            super(Status.INTERNAL.withDescription("private"));
        }
    }

    @Sentinel(
            kind = Kind.ABORTED,
            message = "taken",
            adopts = {SoldException.class, WithdrawnException.class})
    interface Taken {}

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
    private final List<Throwable> loggedThrowables = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Throwable> serviceCleanedUp = new CompletableFuture<>();
    private volatile Consumer<StreamObserver<StringValue>> service;
    private volatile ErrorMapper mapper = thrown -> null;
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
        logger.setFilter(record -> !(loggedThrowables.add(record.getThrown()) && logged.add(record.getMessage())));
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
                .intercept(ErrataGrpc.serverInterceptor(thrown -> mapper.map(thrown)))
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
    void anAdoptedExceptionArrivesAsItsErrorAndNoMapperIsAsked() {
        mapper = thrown -> ERR_MISSING;

        assertThat(List.of(
                        failureOf(out -> {
                            throw new SoldException();
                        }),
                        failureOf(out -> {
                            throw new WithdrawnException();
                        }),
                        failureOf(out -> out.onError(new SoldException())),
                        failureOf(out -> out.onError(new CompletionException(new SoldException()))),
                        failureOf(out ->
                                out.onError(ErrataGrpc.toStatusException(Errors.from(new WithdrawnException()))))))
                .allSatisfy(thrown -> {
                    assertThat(thrown).hasMessage("ABORTED: taken");
                    assertThat(Problem.received(thrown).map(Problem::code)).contains("TAKEN");
                });
        assertThat(logged).isEmpty();
    }

    @Test
    void aMapperNamesAnExceptionThatIsThrownOrPassedToOnError() {
        mapper = thrown -> thrown instanceof ArithmeticException ? ERR_MISSING : null;
        RuntimeException foreign = new IllegalStateException(new ArithmeticException("private"));

        assertThat(List.of(
                        failureOf(out -> {
                            throw foreign;
                        }),
                        failureOf(throwing(Errors.from(foreign).wrap("divide"))),
                        failureOf(out -> out.onError(foreign))))
                .allSatisfy(thrown -> assertThat(asMissing(thrown)).contains(ERR_MISSING));
        assertThat(logged).isEmpty();
    }

    @Test
    void aMapperOverrulesNeitherAChosenStatusNorALead() {
        mapper = thrown -> ERR_MISSING;
        Status chosen = Status.ABORTED.withDescription("own").withCause(new ArithmeticException());

        assertThat(failureOf(out -> out.onError(chosen.asException()))).hasMessage("ABORTED: own");
        assertThat(isMissing(failureOf(throwing(ERR_NOT_FOUND.causedBy(new ArithmeticException())))))
                .isFalse();
    }

    @Test
    void aMapperThatThrowsIsLoggedAndPassedOver() {
        mapper = thrown -> {
            throw new IllegalStateException();
        };

        assertThat(failureOf(out -> out.onError(new ArithmeticException()))).hasMessage("UNKNOWN");
        assertThat(logged).singleElement().asString().contains("ErrorMapper");
    }

    @Test
    void aHintArrivesUnlessItIsTooLongToFit() {
        Err join = Errors.join(new GrpcErrors.SignedOutError("login"), new GrpcErrors.SignedOutError("renew"));
        Problem problem = Problem.received(failureOf(throwing(join))).orElseThrow();
        assertThat(problem.hint()).isEqualTo("run login");
        assertThat(problem.errors()).map(Problem::hint).containsExactly("run login", "run renew");

        Err huge = new GrpcErrors.SignedOutError("x".repeat(20_000));
        Problem trimmed = Problem.received(failureOf(throwing(huge))).orElseThrow();
        assertThat(trimmed.code()).isEqualTo("SIGNED_OUT");
        assertThat(trimmed.hint()).isNull();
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
    void aStreamingServiceThatThrowsHearsNoMore() {
        service = throwing(ERR_MISSING);
        CompletableFuture<Throwable> end = new CompletableFuture<>();
        StreamObserver<StringValue> requests = ClientCalls.asyncBidiStreamingCall(
                channel.newCall(BIDI, CallOptions.DEFAULT), observer(value -> {}, end));
        requests.onNext(MESSAGE);
        requests.onNext(MESSAGE);
        assertThat(asMissing(end.join())).contains(ERR_MISSING);
        assertThat(heard).hasSize(1);
    }

    @Test
    void aFaultShowsOnlyItsCodeAndIsLoggedOnceUnderItsId() {
        Throwable thrown = failureOf(throwing(ERR_BROKEN.wrap("private")));
        assertThat(thrown).hasMessage("DATA_LOSS");
        Map<String, Object> body = Problem.received(thrown).orElseThrow().toMap();
        assertThat(body).containsOnlyKeys("status", "kind", "instance");
        assertThat(logged).singleElement().asString().contains((String) body.get("instance"), "private");
        assertThat(loggedThrowables).singleElement().isInstanceOf(GrpcErrors.BrokenException.class);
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

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStreamEndsAfterACarrierAsItDoesAfterAnyException(boolean carrier) {
        CompletableFuture<String> handler = new CompletableFuture<>();
        CompletableFuture<StreamObserver<StringValue>> sender = new CompletableFuture<>();
        service = out -> {
            ServerCallStreamObserver<StringValue> call = (ServerCallStreamObserver<StringValue>) out;
            call.setOnCancelHandler(() -> handler.complete("cancel"));
            call.setOnCloseHandler(() -> handler.complete("close"));
            sender.complete(out);
            throw carrier ? ERR_MISSING.toException() : new IllegalStateException("plain");
        };

        Throwable thrown = catchThrowable(
                ClientCalls.blockingServerStreamingCall(channel, STREAM, CallOptions.DEFAULT, MESSAGE)::hasNext);

        assertThat(isMissing(thrown)).isEqualTo(carrier);
        assertThat(handler.join()).isEqualTo("close");
        assertThat(catchThrowable(() -> sender.join().onNext(MESSAGE))).isNull();
    }

    @RepeatedTest(20)
    void aThrowDoesNotCorruptWhatAnotherThreadIsSending() {
        StringValue large = StringValue.of("x".repeat(20_000));
        CompletableFuture<CompletableFuture<Void>> sending = new CompletableFuture<>();
        service = out -> {
            CompletableFuture<Void> begun = new CompletableFuture<>();
            sending.complete(CompletableFuture.runAsync(() -> {
                for (int i = 0; i < 100; i++) {
                    out.onNext(large);
                    begun.complete(null);
                }
            }));
            begun.join();
            throw ERR_MISSING.toException();
        };

        Iterator<StringValue> stream =
                ClientCalls.blockingServerStreamingCall(channel, STREAM, CallOptions.DEFAULT, MESSAGE);

        assertThat(isMissing(catchThrowable(
                        () -> stream.forEachRemaining(value -> assertThat(value).isEqualTo(large)))))
                .isTrue();
        assertThat(catchThrowable(sending.join()::join)).isNull();
    }

    @Test
    void aStatusThatTheServiceMadeFromASuppliersIsKept() {
        StatusRuntimeException e = (StatusRuntimeException) failureOf(throwing(ERR_MISSING));

        assertThat(failureOf(out ->
                        out.onError(Status.ABORTED.withCause(e.getCause()).asRuntimeException())))
                .hasMessage("ABORTED");
        assertThat(failureOf(
                        out -> out.onError(e.getStatus().withDescription("mine").asRuntimeException())))
                .hasMessage("NOT_FOUND: mine");
        assertThat(logged).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void whatFailsBecauseTheClientCancelledIsNotLogged(boolean becauseOfIt) {
        CompletableFuture<Void> begun = new CompletableFuture<>();
        CompletableFuture<Void> answered = new CompletableFuture<>();
        service = out -> {
            Context call = Context.current();
            ((ServerCallStreamObserver<StringValue>) out).setOnCancelHandler(() -> {
                Throwable suppliers = catchThrowable(() ->
                        call.call(() -> ClientCalls.blockingUnaryCall(channel, UNARY, CallOptions.DEFAULT, MESSAGE)));
                out.onError(becauseOfIt ? suppliers : ERR_BROKEN.toException());
                answered.complete(null);
            });
            begun.complete(null);
        };
        ClientCall<StringValue, StringValue> call = channel.newCall(STREAM, CallOptions.DEFAULT);
        ClientCalls.asyncServerStreamingCall(call, MESSAGE, observer(value -> {}, new CompletableFuture<>()));
        begun.join();

        call.cancel("no longer needed", null);
        answered.join();

        assertThat(logged).hasSize(becauseOfIt ? 0 : 1);
    }

    @Test
    void detailsWithAnotherCodeAreIgnored() {
        Metadata suppliers = Status.trailersFromThrowable(failureOf(throwing(ERR_MISSING)));

        Throwable thrown = failureOf(out -> out.onError(Status.ABORTED.asRuntimeException(suppliers)));

        assertThat(isMissing(thrown)).isFalse();
        assertThat(Problem.received(thrown).map(Problem::status)).contains(409);
    }

    @Test
    void theDelayAndTheDocsArriveAndTheMessageIsStripped() throws IOException {
        Throwable thrown = failureOf(throwing(new LimitsErrors.TooFastError("", Duration.ofMillis(1500))));

        var details = StatusProto.fromThrowable(thrown);
        assertThat(details.getDetails(2).unpack(RetryInfo.class).getRetryDelay())
                .isEqualTo(com.google.protobuf.Duration.newBuilder()
                        .setSeconds(1)
                        .setNanos(500_000_000)
                        .build());
        assertThat(details.getDetails(3).unpack(Help.class).getLinks(0).getUrl())
                .isEqualTo("https://example.com/errors/TOO_FAST");
        assertThat(List.of(details.getMessage(), Status.fromThrowable(thrown).getDescription()))
                .containsOnly("slow down,");
        Problem problem = Problem.received(thrown).orElseThrow();
        assertThat(problem.retryAfter()).contains(Duration.ofMillis(1500));
        assertThat(problem.type()).isEqualTo("https://example.com/errors/TOO_FAST");
    }
}
