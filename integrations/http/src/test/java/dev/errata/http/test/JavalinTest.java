package dev.errata.http.test;

import static dev.errata.http.test.ShopErrors.ERR_DOWN;
import static dev.errata.http.test.ShopErrors.ERR_STRANGER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.http.ProblemReader;
import dev.errata.http.ProblemResponder;
import dev.errata.http.ProblemResponse;
import dev.errata.http.test.ShopErrors.LockedError;
import dev.errata.http.test.ShopErrors.TooFastError;
import dev.errata.http.test.ShopErrors.TooFastException;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.ExceptionHandler;
import io.javalin.http.GoneResponse;
import io.javalin.json.JavalinJackson;
import io.javalin.json.JsonMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Type;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the Javalin recipe of {@code docs/integrations/recipes.md}, in an application with handlers of its own. */
@Tag("large")
@Timeout(60)
class JavalinTest {
    private static final Err ERR_LOCKED = new LockedError("ann", "1234").causedBy(new IOException("private"));
    private static final Map<String, Throwable> LOGGED = new ConcurrentHashMap<>();
    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static Javalin app;

    record Book(String shortTitle) {}

    @SuppressWarnings("TypeParameterUnusedInFormals") // The signatures are Javalin's.
    record ResultMapper(JsonMapper json) implements JsonMapper {
        @Override
        public String toJsonString(Object body, Type type) {
            if (body instanceof Err err) {
                throw err.toException();
            }
            if (body instanceof Result<?> result) {
                Object value = result.orElseThrow();
                return value == null ? "null" : toJsonString(value, value.getClass());
            }
            return json.toJsonString(body, type);
        }

        @Override
        public InputStream toJsonStream(Object body, Type type) {
            return body instanceof Err || body instanceof Result<?>
                    ? new ByteArrayInputStream(toJsonString(body, type).getBytes(UTF_8))
                    : json.toJsonStream(body, type);
        }

        @Override
        public void writeToOutputStream(Stream<?> items, OutputStream out) {
            json.writeToOutputStream(items, out);
        }

        @Override
        public <T> T fromJsonString(String text, Type type) {
            return json.fromJsonString(text, type);
        }

        @Override
        public <T> T fromJsonStream(InputStream in, Type type) {
            return json.fromJsonStream(in, type);
        }
    }

    private static ExceptionHandler<Exception> install(JavalinConfig config) {
        ProblemResponder responder =
                ProblemResponder.builder().bundle("texts").log(LOGGED::put).build();
        JsonMapper json = new JavalinJackson()
                .updateMapper(mapper -> mapper.setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE));

        ExceptionHandler<Exception> problems = (e, ctx) -> {
            Locale locale = ProblemResponder.localeOf(ctx.header("Accept-Language"));
            ProblemResponse response = responder.respond(e, locale);
            ctx.removeHeader("Content-Type");
            response.headers().forEach((name, values) -> values.forEach(value -> ctx.addHeader(name, value)));
            ctx.status(response.status()).result(response.body());
        };
        config.routes.exception(Exception.class, problems);
        config.jsonMapper(new ResultMapper(json));
        return problems;
    }

    @BeforeAll
    static void start() {
        app = Javalin.create(config -> {
                    install(config);
                    config.routes.before(ctx -> ctx.header("Vary", "Origin"));
                    config.routes.before("/guarded", ctx -> {
                        throw ERR_STRANGER.toException();
                    });
                    config.routes.exception(
                            TooFastException.class, (e, ctx) -> ctx.status(418).result("own"));
                    config.routes.error(503, ctx -> ctx.result("own page"));
                    config.routes.post("/ok", ctx -> ctx.json(Result.ok(ctx.bodyAsClass(Book.class))));
                    config.routes.post(
                            "/ok-stream", ctx -> ctx.jsonStream(Result.ok(ctx.<Book>bodyStreamAsClass(Book.class))));
                    config.routes.post("/plain", ctx -> ctx.jsonStream(new Book("Emma")));
                    config.routes.post("/items", ctx -> ctx.writeJsonStream(Stream.of(new Book("Emma"))));
                    config.routes.post("/null", ctx -> ctx.json(Result.ok(null)));
                    config.routes.post("/returned", ctx -> ctx.status(201).json(Result.failure(ERR_LOCKED)));
                    config.routes.post("/err", ctx -> ctx.json(ERR_LOCKED.wrap("private")));
                    config.routes.post("/stream", ctx -> ctx.jsonStream(Result.failure(ERR_LOCKED)));
                    config.routes.post(
                            "/future",
                            ctx -> ctx.future(() -> CompletableFuture.supplyAsync(() -> Result.failure(ERR_LOCKED))
                                    .thenAccept(ctx::json)));
                    config.routes.post("/wrapped", ctx -> {
                        throw new IllegalStateException("private", ERR_LOCKED.toException());
                    });
                    config.routes.post("/guarded", ctx -> ctx.result("private"));
                    config.routes.post("/fast", ctx -> ctx.json(new TooFastError("ann", "", Duration.ZERO)));
                    config.routes.post("/down", ctx -> ctx.json(ERR_DOWN));
                    config.routes.post(
                            "/number",
                            ctx -> ctx.json(
                                    ctx.queryParamAsClass("n", Integer.class).get()));
                    config.routes.post("/gone", ctx -> {
                        throw new GoneResponse("sold");
                    });
                    config.routes.post("/bug", ctx -> {
                        throw new IOException("private");
                    });
                })
                .start("127.0.0.1", 0);
    }

    @AfterAll
    static void stop() {
        app.stop();
    }

    private static HttpResponse<String> post(Javalin server, String path) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path))
                .header("Accept-Language", "de")
                .POST(BodyPublishers.ofString("{\"short_title\":\"Emma\"}"))
                .build();
        return CLIENT.send(request, BodyHandlers.ofString());
    }

    private static Problem problemIn(HttpResponse<String> response) {
        return Problem.received(ProblemReader.resultOf(response).err()).orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/returned", "/err", "/stream", "/future", "/wrapped"})
    void aFailureIsItsProblemWhetherReturnedOrThrown(String path) throws Exception {
        HttpResponse<String> response = post(app, path);

        assertThat(response.statusCode()).isEqualTo(403);
        assertThat(response.headers().allValues("Content-Type"))
                .singleElement()
                .asString()
                .startsWith("application/problem+json");
        assertThat(String.join(", ", response.headers().allValues("Vary"))).contains("Origin", "Accept-Language");
        assertThat(problemIn(response).hint()).isEqualTo("ann fragen");
        assertThat(response.body()).doesNotContain("private", "1234");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /ok        | 200 | {"short_title":"Emma"}
            /ok-stream | 200 | {"short_title":"Emma"}
            /plain     | 200 | {"short_title":"Emma"}
            /items     | 200 | [{"short_title":"Emma"}]
            /null      | 200 | null
            /fast      | 418 | own
            /down      | 503 | own page
            /gone      | 410 | sold
            /number    | 400 | {"n":
            /absent    | 404 | Endpoint POST /absent not found
            """)
    void valuesAndTheApplicationsAndJavalinsOwnAnswersAreKept(String path, int status, String body) throws Exception {
        HttpResponse<String> response = post(app, path);

        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.body()).startsWith(body);
    }

    @Test
    void aFilterCanRefuse() throws Exception {
        HttpResponse<String> response = post(app, "/guarded");

        assertThat(response.statusCode()).isEqualTo(401);
        assertThat(response.headers().allValues("WWW-Authenticate")).containsExactly("Bearer");
    }

    @Test
    void aBugIsABareFiveHundredThatIsLogged() throws Exception {
        HttpResponse<String> response = post(app, "/bug");

        assertThat(response.statusCode()).isEqualTo(500);
        assertThat(response.body()).doesNotContain("private");
        assertThat(LOGGED.keySet())
                .anyMatch(entry -> entry.contains(problemIn(response).instance()));
    }

    @Test
    void anApplicationCanKeepItsCatchAll() throws Exception {
        Javalin own = Javalin.create(config -> {
                    config.routes.exception(ErrException.class, install(config));
                    config.routes.exception(
                            Exception.class, (e, ctx) -> ctx.status(500).result("own"));
                    config.routes.post("/returned", ctx -> ctx.json(Result.failure(ERR_LOCKED)));
                    config.routes.post("/bug", ctx -> {
                        throw new IOException("private");
                    });
                })
                .start("127.0.0.1", 0);
        try {
            assertThat(problemIn(post(own, "/returned")).code()).isEqualTo("LOCKED");
            assertThat(post(own, "/bug").body()).isEqualTo("own");
        } finally {
            own.stop();
        }
    }
}
