package adoption;

import static org.assertj.core.api.Assertions.assertThat;

import adoption.Exchange.Recorded;
import adoption.RunningShop.Advice;
import adoption.RunningShop.Declarations;
import dev.errata.spring.ErrataAutoConfiguration;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.core.Ordered;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;

/** Follows {@code docs/adopt.md}, and compares each step's answers with those that were recorded before the first. */
@Timeout(120)
class AdoptionStepsTest {
    /** The catch-all handler answered each of these with a 500. */
    private static final Map<String, Recorded> CORRECTED_BY_DECLARATIONS = Map.of(
            "an exception that nobody wrote a handler for",
            error(410, "coupon.expired", "The coupon has expired", "/orders"),
            "an exception with @ResponseStatus",
            error(404, "invoice.missing", "There is no invoice yet", "/orders/0/invoice"),
            "an exception from a future",
            error(404, "account.not_found", "Account 9 was not found", "/accounts/9/statement"));

    /** And this, which is Spring's own. */
    private static final Map<String, Recorded> CORRECTED_WITHOUT_CATCH_ALL = Map.of(
            "a body that is not JSON",
            new Recorded(
                    415,
                    Map.of("accept", "application/json, application/*+json", "content-type", "application/json"),
                    error(415, "unsupported_media_type", "Unsupported Media Type", "/orders")
                            .body()));

    private static Recorded error(int status, String code, String message, String path) {
        return new Recorded(
                status,
                Map.of("content-type", "application/json"),
                "{\"status\":%d,\"code\":\"%s\",\"message\":\"%s\",\"path\":\"%s\"}"
                        .formatted(status, code, message, path));
    }

    /** Returns the answers that are not the recorded ones, by name. */
    private static Map<String, Recorded> changesIn(RunningShop shop) throws Exception {
        Map<String, Recorded> changes = new HashMap<>();
        for (Exchange exchange : Exchange.all()) {
            Recorded answer = withoutVary(shop.send(exchange));
            if (!answer.equals(exchange.answer())) {
                changes.put(exchange.name(), answer);
            }
        }
        return changes;
    }

    /** The one header that Errata adds. It tells caches that the text of a declared error may be translated. */
    private static Recorded withoutVary(Recorded answer) {
        Map<String, String> headers = new HashMap<>(answer.headers());
        headers.remove("vary", "Accept-Language");
        return new Recorded(answer.status(), headers, answer.body());
    }

    /** Notes the endpoint, the handler and the exception of a request, and resolves nothing. */
    static class Witness implements HandlerExceptionResolver, Ordered {
        volatile List<String> seen = List.of();

        @Override
        public int getOrder() {
            return HIGHEST_PRECEDENCE;
        }

        @Override
        public ModelAndView resolveException(
                HttpServletRequest request, HttpServletResponse response, Object handler, Exception thrown) {
            String exception = (thrown instanceof CompletionException ? thrown.getCause() : thrown)
                    .getClass()
                    .getName();
            seen = handler instanceof HandlerMethod method
                    ? List.of(
                            request.getMethod() + " "
                                    + request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE),
                            method.getBeanType().getName() + "#"
                                    + method.getMethod().getName(),
                            exception)
                    : List.of(exception);
            return null;
        }
    }

    @Test
    void theRecordingIsOfTheServiceWithoutErrata() throws Exception {
        String noErrata = "--spring.autoconfigure.exclude=" + ErrataAutoConfiguration.class.getName();
        try (RunningShop shop = new RunningShop(Declarations.ABSENT, Advice.KEPT, List.of(Witness.class), noErrata)) {
            Witness witness = shop.bean(Witness.class);
            for (Exchange exchange : Exchange.all()) {
                witness.seen = List.of();

                assertThat(shop.send(exchange)).as(exchange.name()).isEqualTo(exchange.answer());
                assertThat(witness.seen)
                        .as(exchange.name())
                        .isEqualTo(Stream.of(exchange.endpoint(), exchange.handler(), exchange.exception())
                                .filter(Objects::nonNull)
                                .toList());
            }
        }
    }

    @Test
    void theStarterAndTheFormatChangeNoAnswer() throws Exception {
        try (RunningShop shop = new RunningShop(Declarations.ABSENT, Advice.KEPT, List.of(ShopFormat.class))) {
            assertThat(changesIn(shop)).isEmpty();
        }
    }

    @Test
    void theDeclarationsChangeOnlyWhatTheCatchAllGotWrong() throws Exception {
        try (RunningShop shop = new RunningShop(Declarations.PRESENT, Advice.KEPT, List.of(ShopFormat.class))) {
            assertThat(changesIn(shop)).isEqualTo(CORRECTED_BY_DECLARATIONS);
        }
    }

    @Test
    void deletingSomeHandlersChangesNothingMore() throws Exception {
        List<Class<?>> added = List.of(ShopFormat.class, HalfDeletedAdvice.class);
        try (RunningShop shop = new RunningShop(Declarations.PRESENT, Advice.DELETED, added)) {
            assertThat(changesIn(shop)).isEqualTo(CORRECTED_BY_DECLARATIONS);
        }
    }

    @Test
    void withNoAdviceEveryAnswerIsTheSameButThoseThatWereWrong() throws Exception {
        Map<String, Recorded> corrected = new HashMap<>(CORRECTED_BY_DECLARATIONS);
        corrected.putAll(CORRECTED_WITHOUT_CATCH_ALL);
        try (RunningShop shop = new RunningShop(Declarations.PRESENT, Advice.DELETED, List.of(ShopFormat.class))) {
            assertThat(changesIn(shop)).isEqualTo(corrected);
        }
        assertThat(Exchange.all())
                .filteredOn(exchange -> corrected.containsKey(exchange.name()))
                .allMatch(exchange -> exchange.answer().status() == 500);
    }

    @Test
    void everyExampleOfTheGuideIsPartOfThisModule() throws IOException {
        StringBuilder sources = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sources.append(Files.readString(file).replaceAll("\\s", ""));
            }
        }
        assertThat(Pattern.compile("(?s)```java\n(.*?)```")
                        .matcher(Files.readString(Path.of("../../docs/adopt.md")))
                        .results())
                .isNotEmpty()
                .allSatisfy(
                        example -> assertThat(sources.indexOf(example.group(1).replaceAll("\\s", "")))
                                .as(example.group(1))
                                .isNotNegative());
    }
}
