package dev.errata.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import dev.errata.comparison.harness.Comparison;
import dev.errata.comparison.harness.Trials;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.slf4j.LoggerFactory;
import org.springframework.context.ConfigurableApplicationContext;

/** Adding Errata to an application makes no answer worse. {@code -Dseed=7} sends another stream of requests. */
class ComparisonTest {
    private static final long SEED = Long.getLong("seed", 1);

    @ParameterizedTest
    @EnumSource(names = {"TOMCAT_SECURED", "WEBFLUX", "JERSEY"})
    void aSampleGetsTheSameAnswers(Stack stack) throws Exception {
        compare(stack, 100);
    }

    @Tag("large")
    @ParameterizedTest
    @EnumSource
    void aLongStreamGetsTheSameAnswers(Stack stack) throws Exception {
        compare(stack, Integer.getInteger("requests", 600));
    }

    @Tag("large")
    @ParameterizedTest
    @CsvSource({"TOMCAT, spring.mvc.problemdetails.enabled=true", "WEBFLUX, spring.webflux.problemdetails.enabled=true"
    })
    void whatSpringsOwnProblemsToldIsStillTold(Stack stack, String setting) throws Exception {
        compare(stack, 100, setting);
    }

    @Tag("large")
    @ParameterizedTest
    @EnumSource(names = {"TOMCAT", "WEBFLUX"})
    void aReasonThatBootIsSetToSendIsStillSent(Stack stack) throws Exception {
        compare(stack, 0, "server.error.include-message=always", "spring.web.error.include-message=always");
    }

    private static void compare(Stack stack, int requests, String... settings) throws Exception {
        try (ConfigurableApplicationContext alone = stack.start(false, settings);
                ConfigurableApplicationContext errata = stack.start(true, settings)) {
            Comparison comparison = new Comparison(port(alone), port(errata), captureErrors());
            comparison.checkSetUp();
            assertThat(String.join("\n", comparison.differences(Trials.all(SEED, requests))))
                    .as("%s, with seed %d", stack, SEED)
                    .isEmpty();
        }
    }

    private static int port(ConfigurableApplicationContext context) {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    private static Queue<String> captureErrors() {
        Queue<String> errors = new ConcurrentLinkedQueue<>();
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                // Jetty has no higher level than a warning for an exception that nothing handled.
                boolean unhandled = event.getLoggerName().startsWith("org.eclipse.jetty")
                        && event.getLevel().equals(Level.WARN);
                if (unhandled || event.getLevel().equals(Level.ERROR)) {
                    errors.add(event.getFormattedMessage());
                }
            }
        };
        appender.start();
        Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
        root.detachAndStopAllAppenders();
        root.addAppender(appender);
        return errors;
    }
}
