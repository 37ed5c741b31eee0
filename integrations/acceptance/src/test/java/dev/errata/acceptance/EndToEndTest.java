package dev.errata.acceptance;

import static dev.errata.acceptance.BankErrors.asDeclined;
import static dev.errata.acceptance.CheckoutErrors.asPaymentRefused;
import static dev.errata.assertj.ErrAssert.assertThatErr;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.protobuf.StringValue;
import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.acceptance.BankErrors.BadLoginError;
import dev.errata.acceptance.BankErrors.DeclinedError;
import dev.errata.acceptance.CheckoutErrors.PaymentRefusedError;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sensitive;
import dev.errata.grpc.ErrataGrpc;
import io.grpc.CallOptions;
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
import io.grpc.stub.ClientCalls;
import io.grpc.stub.ServerCalls;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatusCode;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;

/** A client calls a Spring service, which calls a gRPC service. */
class EndToEndTest {
    private static final String MERCHANT = "\"Ann's\"\r\n<script>&amp;\\ \u2028 é 😀";
    private static final BigDecimal LIMIT = new BigDecimal("12345678901234567890.10");
    private static final MethodDescriptor<StringValue, StringValue> CHARGE = MethodDescriptor.newBuilder(
                    ProtoUtils.marshaller(StringValue.getDefaultInstance()),
                    ProtoUtils.marshaller(StringValue.getDefaultInstance()))
            .setType(MethodDescriptor.MethodType.UNARY)
            .setFullMethodName("Bank/Charge")
            .build();

    private static Server bank;
    private static ManagedChannel channel;
    private static ConfigurableApplicationContext checkout;
    private static String url;

    @ErrorDomain(name = "bank")
    interface Bank {
        @ErrorType(message = "{merchant} is over {limit}", kind = Kind.FAILED_PRECONDITION)
        interface Declined {
            String merchant();

            BigDecimal limit();
        }

        @ErrorType(message = "wrong password {password}", kind = Kind.UNAUTHENTICATED)
        interface BadLogin {
            @Sensitive
            String password();
        }
    }

    @ErrorDomain(name = "checkout")
    @EnableAutoConfiguration
    @RestController
    static class Checkout {
        @Bean
        SecurityFilterChain open(HttpSecurity http) {
            return http.build();
        }

        @ErrorType(kind = Kind.FAILED_PRECONDITION, httpStatus = 402)
        interface PaymentRefused {
            String merchant();

            BigDecimal limit();
        }

        @GetMapping("/{account}")
        String pay(@PathVariable("account") String account) {
            try {
                return charge(account);
            } catch (StatusRuntimeException e) {
                Err err = asDeclined(e)
                        .<Err>map(declined -> new PaymentRefusedError(declined.merchant(), declined.limit(), e))
                        .orElseGet(() -> Errors.from(e));
                throw err.wrap("private context").toException();
            }
        }
    }

    private static String charge(String account) {
        return ClientCalls.blockingUnaryCall(channel, CHARGE, CallOptions.DEFAULT, StringValue.of(account))
                .getValue();
    }

    @BeforeAll
    static void start() throws IOException {
        ServerServiceDefinition service = ServerServiceDefinition.builder("Bank")
                .addMethod(CHARGE, ServerCalls.asyncUnaryCall((request, out) -> {
                    Err err = request.getValue().equals("poor")
                            ? new DeclinedError(MERCHANT, LIMIT)
                            : new BadLoginError("hunter2");
                    throw err.causedBy(new SQLException("SELECT * FROM cards"))
                            .wrap("private context")
                            .toException();
                }))
                .build();
        bank = NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                .addService(service)
                .intercept(ErrataGrpc.serverInterceptor())
                .build()
                .start();
        channel = NettyChannelBuilder.forAddress(
                        new InetSocketAddress(InetAddress.getLoopbackAddress(), bank.getPort()))
                .usePlaintext()
                .intercept(ErrataGrpc.clientInterceptor())
                .build();
        checkout = SpringApplication.run(
                Checkout.class,
                "--server.port=0",
                "--server.address=127.0.0.1",
                "--spring.main.banner-mode=off",
                "--logging.level.root=off");
        url = "http://127.0.0.1:" + checkout.getEnvironment().getProperty("local.server.port");
    }

    @AfterAll
    static void stop() {
        checkout.close();
        channel.shutdownNow();
        bank.shutdownNow();
    }

    private static Throwable pay(String account) {
        RestClient client =
                checkout.getBean(RestClient.Builder.class).baseUrl(url).build();
        return catchThrowable(() -> client.get().uri("/" + account).retrieve().body(String.class));
    }

    @Test
    void theClientReadsTheTranslatedErrorsFieldsAsTheSameText() {
        Throwable thrown = pay("poor");
        assertThat(asPaymentRefused(thrown)).contains(new PaymentRefusedError(MERCHANT, LIMIT));
        assertThat(asDeclined(thrown)).isEmpty();
    }

    @Test
    void theSuppliers401IsNotTheCallers() {
        assertThatErr(catchThrowable(() -> charge("locked"))).hasKind(Kind.UNAUTHENTICATED);
        assertThatErr(pay("locked")).hasKind(Kind.UNKNOWN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"poor", "locked"})
    void noResponseHeaderOrTrailerLeaks(String account) {
        Throwable thrown = catchThrowable(() -> charge(account));
        Metadata trailers = Status.trailersFromThrowable(thrown);
        byte[] details = trailers.get(Metadata.Key.of("grpc-status-details-bin", Metadata.BINARY_BYTE_MARSHALLER));
        String grpc = thrown.getMessage() + trailers + new String(details, ISO_8859_1);
        String http = RestClient.create(url)
                .get()
                .uri("/" + account)
                .retrieve()
                .onStatus(HttpStatusCode::isError, (request, response) -> {})
                .toEntity(String.class)
                .toString();
        assertThat(grpc).contains("bank");
        assertThat(http).contains("application/problem+json", "about:blank");
        assertThat(grpc + http).doesNotContain("hunter2", "SELECT", "private context");
    }
}
