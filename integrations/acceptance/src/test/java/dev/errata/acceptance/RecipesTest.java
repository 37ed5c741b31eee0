package dev.errata.acceptance;

import static dev.errata.acceptance.AcceptanceErrors.ERR_TEMPORARY;
import static dev.errata.acceptance.AcceptanceErrors.isTemporary;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.Result;
import dev.errata.acceptance.AcceptanceErrors.BusyError;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sensitive;
import dev.errata.annotations.Sentinel;
import io.github.resilience4j.retry.Retry;
import io.github.resilience4j.retry.RetryConfig;
import io.opentelemetry.api.common.AttributeKey;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.sdk.testing.junit5.OpenTelemetryExtension;
import io.opentelemetry.sdk.trace.data.SpanData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.slf4j.spi.LoggingEventBuilder;
import org.springframework.boot.logging.logback.StructuredLogEncoder;
import org.springframework.core.env.Environment;
import org.springframework.core.env.StandardEnvironment;

/** Runs the examples of {@code docs/integrations/recipes.md}. */
class RecipesTest {
    @RegisterExtension
    static final OpenTelemetryExtension TELEMETRY = OpenTelemetryExtension.create();

    @Sentinel(kind = Kind.UNAVAILABLE)
    interface Temporary {}

    @ErrorType
    interface Busy extends Temporary {
        String host();

        @Sensitive
        String token();
    }

    private final Err err = new BusyError("db\n1", "hunter2").wrap("save");

    @ParameterizedTest
    @ValueSource(strings = {"ecs", "logstash", "gelf"})
    void logsKeyValuesInEachOfBootsFormats(String format) {
        Logger log = (Logger) LoggerFactory.getLogger("recipes." + format);
        ListAppender<ILoggingEvent> events = new ListAppender<>();
        events.start();
        log.setLevel(Level.ERROR);
        log.setAdditive(false);
        log.addAppender(events);
        Err err = Errors.with(Errors.with(this.err, "user", "ann"), "user.e mail", "ann@example.com");

        Map<String, String> flat = new TreeMap<>();
        Errors.attributes(err).forEach((key, value) -> flat.put(key.replaceAll("\\W", "_"), value));
        LoggingEventBuilder event = log.atError().setCause(err.toException());
        for (var attribute : flat.entrySet()) {
            event = event.addKeyValue(attribute.getKey(), attribute.getValue());
        }
        event.log("save failed");

        assertThat(encode(events.list.get(0), format))
                .contains("error_code\":\"BUSY", "error_field_host", "error_context_user_e_mail", "BusyException")
                .doesNotContain("hunter2");
    }

    private static String encode(ILoggingEvent event, String format) {
        LoggerContext context = new LoggerContext();
        context.putObject(Environment.class.getName(), new StandardEnvironment());
        StructuredLogEncoder encoder = new StructuredLogEncoder();
        encoder.setContext(context);
        encoder.setFormat(format);
        encoder.start();
        return new String(encoder.encode(event), StandardCharsets.UTF_8);
    }

    @Test
    void describesASpan() {
        Span span = TELEMETRY
                .getOpenTelemetry()
                .getTracer("recipes")
                .spanBuilder("save")
                .startSpan();

        Errors.attributes(err).forEach(span::setAttribute);
        ErrException carrier = err.toException();
        span.setAttribute("error.type", carrier.getClass().getName());
        span.setStatus(StatusCode.ERROR, err.fullMessage());
        span.recordException(carrier);

        span.end();
        SpanData data = TELEMETRY.getSpans().get(0);
        assertThat(data.getAttributes().get(AttributeKey.stringKey("error.code")))
                .isEqualTo("BUSY");
        assertThat(data.getAttributes().get(AttributeKey.stringKey("error.type")))
                .endsWith("$BusyException");
        assertThat(data.getStatus().getDescription()).isEqualTo("save: busy");
        assertThat(data.toString()).doesNotContain("hunter2");
    }

    @Test
    void retriesWhatIsTemporaryWhetherThrownOrReturned() {
        Iterator<Supplier<Result<String>>> attempts = List.<Supplier<Result<String>>>of(
                        () -> {
                            throw new IllegalStateException(err.toException());
                        },
                        () -> Result.failure(ERR_TEMPORARY),
                        () -> Result.failure(Errors.of("for good")),
                        () -> Result.ok("too far"))
                .iterator();
        Supplier<Result<String>> call = () -> attempts.next().get();

        RetryConfig config = RetryConfig.<Result<String>>custom()
                .maxAttempts(5)
                .waitDuration(Duration.ofMillis(10))
                .retryOnException(e -> isTemporary(e))
                .retryOnResult(outcome -> isTemporary(outcome.err()))
                .build();
        Result<String> result = Retry.of("bank", config).executeSupplier(call);

        assertThat(result.err()).hasToString("for good");
    }

    @Test
    void everyExampleOfTheIntegrationsPagesIsPartOfCodeThatIsCompiled() throws IOException {
        String tests = (textOf(Path.of(".."), ".java") + textOf(Path.of("../../sample-app/src"), ".java"))
                .replaceAll("\\s", "");
        assertThat(Pattern.compile("(?s)```java\n(.*?)```")
                        .matcher(textOf(Path.of("../../docs/integrations"), ".md"))
                        .results())
                .isNotEmpty()
                .allSatisfy(
                        example -> assertThat(tests.contains(example.group(1).replaceAll("\\s", "")))
                                .as(example.group(1))
                                .isTrue());
    }

    private static String textOf(Path folder, String... endings) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(path -> Stream.of(endings).anyMatch(path.toString()::endsWith))
                    .toList()) {
                // What Javadoc shows is not compiled.
                text.append(Files.readString(file).replaceAll("(?s)/\\*\\*.*?\\*/", ""));
            }
        }
        return text.toString();
    }
}
