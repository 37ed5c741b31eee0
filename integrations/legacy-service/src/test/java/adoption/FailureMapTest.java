package adoption;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import adoption.RunningShop.Advice;
import dev.errata.internal.map.Analysis;
import dev.errata.internal.map.FailureMap;
import dev.errata.internal.map.adopt.AdoptionSource;
import dev.errata.internal.map.input.Inputs;
import dev.errata.internal.map.input.Program;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code map} and {@code adopt} on the shop as it was before Errata, and compares them with its recorded answers. */
@Timeout(120)
class FailureMapTest {
    /** Spring throws these before it calls the endpoint, so they are in no class of the shop's. */
    private static final Set<String> REFUSED_BY_SPRING = Set.of(
            "broken constraints",
            "broken JSON",
            "a path variable of the wrong type",
            "a body that is not JSON",
            "a user without the role");

    /** Its handler takes the status from the exception's code. */
    private static final String CODED = "legacy.exception.BusinessException";

    private static final Set<String> LEFT_TO_CATCH_ALL = Set.of(
            "legacy.exception.CouponExpiredException",
            "legacy.exception.InvoiceMissingException",
            "java.lang.IllegalStateException");

    private final Program program = Inputs.read(List.of(Path.of("target/classes")), List.of(), List.of(), place -> {});
    private final Analysis analysis = new Analysis(program);
    private final FailureMap map = analysis.map();

    private static List<Exchange> thrownByTheShop() throws IOException {
        return Exchange.all().stream()
                .filter(exchange -> exchange.endpoint() != null && !REFUSED_BY_SPRING.contains(exchange.name()))
                .toList();
    }

    /**
     * The shop answers one request with a 500 because its catch-all takes the {@link CompletionException} around the
     * exception. The map does not know of that wrapper, and Errata looks through it.
     */
    private static int statusByItself(Exchange exchange) {
        return exchange.name().equals("an exception from a future")
                ? 404
                : exchange.answer().status();
    }

    @Test
    void everyFailureThatTheShopThrowsIsInTheMapWithItsStatus() throws IOException {
        assertThat(thrownByTheShop())
                .hasSize(15)
                .allSatisfy(exchange -> assertThat(map.endpoints())
                        .as(exchange.name())
                        .filteredOn(endpoint -> exchange.endpoint().equals(endpoint.method() + " " + endpoint.path())
                                && exchange.handler().equals(endpoint.handler()))
                        .flatMap(FailureMap.Endpoint::failures)
                        .filteredOn(failure -> failure.exception().equals(exchange.exception()))
                        .extracting(failure -> failure.status().code())
                        .containsExactly(exchange.exception().equals(CODED) ? null : statusByItself(exchange)));
    }

    @Test
    void withNoAdviceTheAdoptedExceptionsKeepTheirStatuses(@TempDir Path folder) throws Exception {
        String source = AdoptionSource.of(program, analysis, map);
        Path file = Files.writeString(folder.resolve("Adopted.java"), source);
        String[] arguments = {
            "-Xlint:all,-processing,-path,-classfile",
            "-Werror",
            "-processorpath",
            System.getProperty("java.class.path"),
            "-cp",
            System.getProperty("java.class.path"),
            "-d",
            folder.toString(),
            file.toString()
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .as(source)
                .isZero();
        List<Exchange> constant = thrownByTheShop().stream()
                .filter(exchange ->
                        !exchange.exception().equals(CODED) && !LEFT_TO_CATCH_ALL.contains(exchange.exception()))
                .toList();
        assertThat(constant.stream().map(Exchange::exception).collect(toSet())).hasSize(8);
        try (RunningShop shop = new RunningShop(new URL[] {folder.toUri().toURL()}, Advice.DELETED, List.of())) {
            for (Exchange exchange : constant) {
                assertThat(shop.send(exchange).status()).as(exchange.name()).isEqualTo(statusByItself(exchange));
            }
        }
        assertThat(source)
                .containsPattern("// BusinessException is not adopted: .* not a constant")
                .contains(
                        "// CouponExpiredException is not adopted: only a catch-all",
                        "// InvoiceMissingException is not adopted: only a catch-all",
                        "// @ErrorType(kind = Kind.UNKNOWN, adopts = BusinessException.class)");
    }
}
