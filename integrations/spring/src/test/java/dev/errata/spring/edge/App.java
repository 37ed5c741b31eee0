package dev.errata.spring.edge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import dev.errata.Problem;
import dev.errata.http.ProblemReader;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.util.ClassUtils;

/** An application that runs on loopback, with a client and its log. */
public final class App implements AutoCloseable {
    /** What the starter turns on. */
    public static final String STARTER =
            "--errata.problems.all=true --errata.web.unwrap-results=true --errata.clients.keep-exceptions=true";

    static final String[] LOGGED_IN = {
        "Authorization", "Basic " + Base64.getEncoder().encodeToString("user:test".getBytes(UTF_8))
    };

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public final ConfigurableApplicationContext context;
    public final String url;

    /** The warnings and errors since the last request began, or before that since the start. */
    public final List<ILoggingEvent> log = new CopyOnWriteArrayList<>();

    private final OpenRequests openRequests = new OpenRequests();

    public App(String options, Class<?>... sources) {
        SpringApplication application = new SpringApplication(sources);
        boolean reactive = List.of(sources).contains(ReactiveEdge.class);
        application.addInitializers(starting -> {
            captureLog();
            if (reactive) {
                ((GenericApplicationContext) starting)
                        .registerBean(nettyFactory()); // Boot would choose Tomcat, which is here too.
            } else {
                ((GenericApplicationContext) starting).registerBean(OpenRequests.class, () -> openRequests);
            }
        });
        context = application.run(
                ("--server.port=0 --server.address=127.0.0.1 --server.shutdown=immediate --spring.main.banner-mode=off "
                                + "--logging.level.root=warn --spring.security.user.password=test --spring.jackson.property-naming-strategy=SNAKE_CASE "
                                + "--spring.main.web-application-type="
                                + (reactive ? "reactive " : "servlet ") + options)
                        .strip()
                        .split(" "));
        url = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
    }

    private static Class<?> nettyFactory() {
        return Stream.of("web.embedded.netty", "reactor.netty")
                .map(home -> "org.springframework.boot." + home + ".NettyReactiveWebServerFactory")
                .filter(name -> ClassUtils.isPresent(name, null))
                .findFirst()
                .map(name -> ClassUtils.resolveClassName(name, null))
                .orElseThrow();
    }

    private void captureLog() {
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                log.add(event);
            }
        };
        appender.start();
        Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
        root.detachAndStopAllAppenders();
        root.addAppender(appender);
    }

    public Reply get(String path, String... headers) {
        return send("GET", path, "", headers);
    }

    public Reply post(String path, String json) {
        return send("POST", path, json, "Content-Type", "application/json");
    }

    public Reply send(String method, String path, String body, String... headers) {
        log.clear();
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .timeout(Duration.ofSeconds(20))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        Reply reply = new Reply(CLIENT.sendAsync(
                        (headers.length == 0 ? request : request.headers(headers)).build(),
                        HttpResponse.BodyHandlers.ofString())
                .join());
        openRequests.awaitNone();
        return reply;
    }

    @Override
    public void close() {
        context.close();
    }

    public record Reply(HttpResponse<String> response) {
        public int status() {
            return response.statusCode();
        }

        public String body() {
            return response.body();
        }

        public String header(String name) {
            return String.join(", ", response.headers().allValues(name));
        }

        /** Returns the problem, having checked that the body is one and gives nothing away. */
        public Problem problem() {
            assertThat(header("Content-Type")).as(status() + " " + body()).isEqualTo("application/problem+json");
            assertThat(body())
                    .contains("\"status\":" + status())
                    .doesNotContain("private", "java.", "dev.errata.spring");
            return Problem.received(ProblemReader.resultOf(response).err()).orElseThrow();
        }
    }

    static final class Observed implements ObservationHandler<Observation.Context> {
        final BlockingQueue<Observation.Context> stopped = new LinkedBlockingQueue<>();

        @Override
        public boolean supportsContext(Observation.Context context) {
            return context.getClass().getSimpleName().equals("ServerRequestObservationContext");
        }

        @Override
        public void onStop(Observation.Context context) {
            stopped.add(context);
        }
    }
}
