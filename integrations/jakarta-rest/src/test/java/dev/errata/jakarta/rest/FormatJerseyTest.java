package dev.errata.jakarta.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dev.errata.Problem;
import dev.errata.http.ErrorFormat;
import dev.errata.http.ProblemResponder;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ContextResolver;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.glassfish.grizzly.http.server.HttpServer;
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpServerFactory;
import org.glassfish.jersey.server.ResourceConfig;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
public class FormatJerseyTest {
    private static final ErrorFormat<HouseError> FORMAT = ErrorFormat.of(
                    HouseError.class,
                    (problem, request) -> new HouseError(
                            problem.status(),
                            problem.code(),
                            request.headers().containsKey("x-break")
                                    ? new Object()
                                    : request.method() + " " + request.path()))
            .withMediaType("application/vnd.house+json")
            .withReader((status, body) -> Problem.fromMap(Map.of("domain", "house", "code", body.get("error"))));
    private static final List<String> LOGGED = new CopyOnWriteArrayList<>();
    private static final Client PLAIN = ClientBuilder.newClient();
    private static HttpServer server;
    private static String url;

    public record HouseError(int httpStatus, String error, Object call) {}

    public static class SnakeCase implements ContextResolver<ObjectMapper> {
        @Override
        public ObjectMapper getContext(Class<?> type) {
            return new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
        }
    }

    @BeforeAll
    static void start() {
        ProblemResponder responder = ProblemResponder.builder()
                .log((message, thrown) -> LOGGED.add(message))
                .build();
        ResourceConfig application =
                new ResourceConfig(JerseyTest.Orders.class, JerseyTest.Gate.class, SnakeCase.class);
        application.register(new ErrataFeature(responder).withFormat(FORMAT));
        server = GrizzlyHttpServerFactory.createHttpServer(URI.create("http://127.0.0.1:0/api/"), application);
        url = "http://127.0.0.1:" + server.getListeners().iterator().next().getPort() + "/api/";
    }

    @AfterAll
    static void stop() {
        PLAIN.close();
        server.shutdownNow();
    }

    @ParameterizedTest
    @CsvSource({
        "thrown,404",
        "failure,404",
        "problem,404",
        "future,404",
        "filter,404",
        "plain,500",
        "challenge,401",
        "no/such%20path,404"
    })
    void everyAnswerIsWrittenByTheApplicationsWriter(String path, int status) {
        Response response = PLAIN.target(url + path).request().get();

        assertThat(response.getStatus()).isEqualTo(status);
        assertThat(response.getHeaderString("Content-Type")).isEqualTo("application/vnd.house+json");
        assertThat(response.readEntity(String.class))
                .startsWith("{\"http_status\":" + status)
                .contains("\"GET /api/" + path + "\"");
    }

    @Test
    void aBodyThatCannotBeWrittenGivesTheStandardProblem() {
        LOGGED.clear();

        Response response =
                PLAIN.target(url + "thrown").request().header("X-Break", "yes").get();

        assertThat(response.getHeaderString("Content-Type")).isEqualTo("application/problem+json");
        assertThat(response.readEntity(String.class)).contains("\"code\":\"MISSING\"");
        assertThat(LOGGED).singleElement().asString().contains("HouseError");
    }

    @Test
    void theClientUsesTheReader() {
        try (Client client = ClientBuilder.newClient().register(new ErrataFeature().withFormat(FORMAT))) {
            Throwable thrown =
                    catchThrowable(() -> client.target(url + "thrown").request().get(String.class));

            assertThat(Problem.received(thrown).orElseThrow().toMap())
                    .containsEntry("domain", "house")
                    .containsEntry("code", "MISSING");
        }
    }
}
