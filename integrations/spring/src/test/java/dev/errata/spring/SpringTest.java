package dev.errata.spring;

import static dev.errata.spring.ShopErrors.asMissing;
import static dev.errata.spring.ShopErrors.isHandled;
import static dev.errata.spring.ShopErrors.isNotFound;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.Problem;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.json.JsonParserFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.observation.ServerRequestObservationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.client.RestClient;

@Timeout(60)
class SpringTest {
    private static ConfigurableApplicationContext app;
    private static String url;

    @BeforeAll
    static void start() {
        app = SpringApplication.run(
                Shop.class,
                "--server.port=0",
                "--server.address=127.0.0.1",
                "--spring.main.banner-mode=off",
                "--logging.level.root=warn");
        url = "http://127.0.0.1:" + app.getEnvironment().getProperty("local.server.port");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static ResponseEntity<String> get(String path) {
        return RestClient.create(url)
                .get()
                .uri(path)
                .retrieve()
                .onStatus(HttpStatusCode::isError, (request, response) -> {})
                .toEntity(String.class);
    }

    private static Map<String, Object> json(ResponseEntity<String> response) {
        return JsonParserFactory.getJsonParser().parseMap(response.getBody());
    }

    private static Throwable failureOf(RestClient.Builder builder, String path) {
        return catchThrowable(
                () -> builder.baseUrl(url).build().get().uri(path).retrieve().body(String.class));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/missing", "/wrapped", "/async", "/begun"})
    void aCarrierBecomesAProblem(String path) {
        ResponseEntity<String> response = get(path);
        assertThat(response.getStatusCode().value()).isEqualTo(404);
        assertThat(response.getHeaders().getContentType()).isEqualTo(MediaType.APPLICATION_PROBLEM_JSON);
        assertThat(json(response)).isEqualTo(Problem.of(Shop.ERR_MISSING).toMap());
        assertThat(response.getHeaders().getFirst("X-Kept")).isEqualTo(path.equals("/begun") ? "yes" : null);
    }

    @Test
    void theApplicationsHandlersAndSpringsBehaveAsBefore() {
        assertThat(get("/handled").getBody()).isEqualTo("own ABORTED");
        assertThat(json(get("/springs"))).containsEntry("status", 410).containsKey("timestamp");
        assertThat(json(get("/padded"))).containsEntry("status", 400).containsKey("timestamp");
        assertThat(json(get("/plain"))).containsEntry("status", 500).containsKey("timestamp");
    }

    @Test
    void aServerFaultIsLoggedOnceUnderTheResponsesId() {
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        log.start();
        Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
        root.addAppender(log);
        get("/missing");
        Map<String, Object> body = json(get("/broken"));
        root.detachAppender(log);
        assertThat(body).containsOnlyKeys("type", "title", "status", "kind", "instance");
        assertThat(log.list)
                .singleElement()
                .satisfies(event -> assertThat(event.getFormattedMessage())
                        .contains((String) body.get("instance"), "[shop BROKEN, INTERNAL]", "SQLException: SELECT"));
    }

    @Test
    void bootsRestClientThrowsAReceivedError() {
        Throwable thrown = failureOf(app.getBean(RestClient.Builder.class), "/missing");
        assertThat(thrown).isExactlyInstanceOf(ErrException.class);
        assertThat(isNotFound(thrown)).isTrue();
        assertThat(asMissing(thrown)).contains(Shop.ERR_MISSING);
    }

    @Test
    void theApplicationsOwnStatusHandlerComesFirst() {
        RestClient.Builder builder = app.getBean(RestClient.Builder.class)
                .clone()
                .defaultStatusHandler(status -> status.value() == 404, (request, response) -> {
                    throw new IllegalStateException("own");
                });
        assertThat(failureOf(builder, "/missing")).hasMessage("own");
        assertThat(Errors.kindOf(failureOf(builder, "/broken"))).isEqualTo(Kind.INTERNAL);
    }

    @ParameterizedTest
    @CsvSource({"1048576,'',true", "1048577,'',false", "100,html,false"})
    void aBodyThatIsTooLargeOrNotJsonFallsBackToTheStatus(int size, String start, boolean read) {
        RestClient.Builder builder =
                RestClient.builder().defaultStatusHandler(HttpStatusCode::isError, new ProblemErrorHandler());
        Throwable thrown = failureOf(builder, "/padded?size=" + size + "&start=" + start);
        assertThat(isHandled(thrown)).isEqualTo(read);
        assertThat(Errors.kindOf(thrown)).isEqualTo(Kind.UNAVAILABLE);
        assertThat(Problem.received(thrown).map(Problem::status)).contains(503);
    }

    @ParameterizedTest
    @CsvSource({
        "/missing,MISSING,NOT_FOUND",
        "/async,MISSING,NOT_FOUND",
        "/handled,HANDLED,ABORTED",
        "/springs-absent,none,none"
    })
    void theObservationCarriesCodeAndKind(String path, String code, String kind) throws InterruptedException {
        BlockingQueue<Observation.Context> stopped = new LinkedBlockingQueue<>();
        app.getBean(ObservationRegistry.class).observationConfig().observationHandler(new ObservationHandler<>() {
            @Override
            public boolean supportsContext(Observation.Context context) {
                return context instanceof ServerRequestObservationContext;
            }

            @Override
            public void onStop(Observation.Context context) {
                stopped.add(context);
            }
        });
        get(path);
        Observation.Context context = stopped.take();
        assertThat(context.getLowCardinalityKeyValue("error.code").getValue()).isEqualTo(code);
        assertThat(context.getLowCardinalityKeyValue("error.kind").getValue()).isEqualTo(kind);
    }

    @Test
    void noRollbackForCoversASentinelsChildren() {
        JdbcTemplate jdbc = app.getBean(JdbcTemplate.class);
        jdbc.execute("CREATE TABLE audit (text VARCHAR)");
        Shop.Audit audit = app.getBean(Shop.Audit.class);
        assertThatThrownBy(() -> audit.record(Shop.ERR_MISSING.wrap("kept"))).isInstanceOf(ErrException.class);
        assertThatThrownBy(() -> audit.record(ShopErrors.ERR_BROKEN.wrap("undone")))
                .isInstanceOf(ErrException.class);
        assertThat(jdbc.queryForList("SELECT text FROM audit", String.class)).containsExactly("kept");
    }
}
