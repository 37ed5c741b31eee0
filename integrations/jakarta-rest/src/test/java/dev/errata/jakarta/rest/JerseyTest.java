package dev.errata.jakarta.rest;

import static dev.errata.jakarta.rest.RestErrors.ERR_STORE_DOWN;
import static dev.errata.jakarta.rest.RestErrors.asMissing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sentinel;
import dev.errata.http.ProblemReader;
import dev.errata.http.ProblemResponder;
import dev.errata.jakarta.rest.RestErrors.MissingError;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotAuthorizedException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.RedirectionException;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.client.ResponseProcessingException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.io.EOFException;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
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
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
public class JerseyTest {
    @ErrorType(kind = Kind.NOT_FOUND)
    interface Missing {
        long id();
    }

    @Sentinel(kind = Kind.UNAVAILABLE)
    interface StoreDown {}

    private static final MissingError ERR_MISSING = new MissingError(7, new EOFException("private"));
    private static final List<Throwable> LOGGED = new CopyOnWriteArrayList<>();
    private static final Client PLAIN =
            ClientBuilder.newClient().property("jersey.config.client.followRedirects", false);
    private static HttpServer server;
    private static String url;

    public record Order(long id) {}

    @Path("/")
    @Produces("application/json")
    public static class Orders {
        @GET
        @Path("{how}")
        public Object get(@PathParam("how") String how) {
            return switch (how) {
                case "thrown" -> throw ERR_MISSING.wrap("load").toException();
                case "wrapped" -> throw new IllegalStateException(ERR_MISSING.toException());
                case "mapped" -> throw new ArithmeticException();
                case "failure" -> Result.failure(ERR_MISSING);
                case "err" -> ERR_MISSING;
                case "problem" -> Problem.of(ERR_MISSING);
                case "entity" ->
                    Response.ok(Result.failure(ERR_MISSING))
                            .header("Cache-Control", "max-age=60")
                            .build();
                case "down" ->
                    throw ERR_STORE_DOWN
                            .causedBy(new NotAuthorizedException("Basic"))
                            .toException();
                case "plain" -> throw new IllegalStateException("private");
                case "own" -> throw new UnsupportedOperationException();
                case "challenge" -> throw new NotAuthorizedException("Basic");
                case "moved" -> throw new RedirectionException(303, URI.create("/ok"));
                case "created" ->
                    Result.ok(Response.status(201).entity(new Order(7)).build());
                default -> Result.ok(null);
            };
        }

        @GET
        @Path("future")
        public CompletionStage<Result<Order>> future() {
            return CompletableFuture.supplyAsync(() -> Result.failure(ERR_MISSING));
        }

        @GET
        @Path("ok")
        public Result<List<Order>> ok() {
            return Result.ok(List.of(new Order(7)));
        }
    }

    public static class Gate implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) {
            if (request.getUriInfo().getPath().equals("filter")) {
                throw ERR_MISSING.toException();
            }
        }
    }

    public static class OwnMapper implements ExceptionMapper<UnsupportedOperationException> {
        @Override
        public Response toResponse(UnsupportedOperationException exception) {
            return Response.status(418).entity("own").build();
        }
    }

    @BeforeAll
    static void start() {
        ProblemResponder responder = ProblemResponder.builder()
                .mapper(thrown -> thrown instanceof ArithmeticException ? ERR_MISSING : null)
                .log((message, thrown) -> LOGGED.add(thrown))
                .build();
        ResourceConfig application = new ResourceConfig(Orders.class, Gate.class, OwnMapper.class);
        application.register(new ErrataFeature(responder));
        server = GrizzlyHttpServerFactory.createHttpServer(URI.create("http://127.0.0.1:0/"), application);
        url = "http://127.0.0.1:" + server.getListeners().iterator().next().getPort() + "/";
    }

    @AfterAll
    static void stop() {
        PLAIN.close();
        server.shutdownNow();
    }

    private static Response get(String path) {
        return PLAIN.target(url + path).request().get();
    }

    private static Problem problemIn(Response response) {
        assertThat(response.getHeaderString("Content-Type")).isEqualTo("application/problem+json");
        return ProblemReader.read(response.getStatus(), response::getHeaderString, response.readEntity(byte[].class));
    }

    @ParameterizedTest
    @ValueSource(strings = {"thrown", "wrapped", "mapped", "failure", "err", "problem", "entity", "future", "filter"})
    void aFailureIsItsProblemHoweverItLeaves(String path) {
        Response response = get(path);

        assertThat(response.getHeaderString("Cache-Control")).isNull();
        assertThat(problemIn(response)).isEqualTo(Problem.of(ERR_MISSING));
    }

    @ParameterizedTest
    @CsvSource({"down,503", "plain,500"})
    void aFaultIsLoggedOnce(String path, int status) {
        LOGGED.clear();

        Problem problem = problemIn(get(path));

        assertThat(problem.status()).isEqualTo(status);
        assertThat(problem.toString()).contains("urn:uuid:").doesNotContain("private");
        assertThat(LOGGED).hasSize(1);
    }

    @Test
    void theFrameworksAndTheApplicationsOwnAnswersAreKept() {
        Response refused = PLAIN.target(url + "ok").request().delete();

        assertThat(refused.getHeaderString("Allow")).contains("GET");
        assertThat(problemIn(refused)).isEqualTo(Problem.ofStatus(405));
        assertThat(get("challenge").getHeaderString("WWW-Authenticate")).isEqualTo("Basic");
        assertThat(get("moved").getStatus()).isEqualTo(303);
        assertThat(get("own").readEntity(String.class)).isEqualTo("own");
    }

    @ParameterizedTest
    @CsvSource({"ok,200,[{\"id\":7}]", "created,201,{\"id\":7}", "nothing,204,''"})
    void anOkIsItsValue(String path, int status, String body) {
        Response response = get(path);

        assertThat(response.getStatus()).isEqualTo(status);
        assertThat(response.readEntity(String.class)).isEqualTo(body);
    }

    @Test
    void theClientThrowsWithTheErrorAndTheResponse() {
        try (Client client = ClientBuilder.newClient().register(new ErrataFeature())) {
            Throwable thrown =
                    catchThrowable(() -> client.target(url + "thrown").request().get(String.class));

            assertThat(asMissing(thrown)).contains(ERR_MISSING);
            assertThat(((ResponseProcessingException) thrown).getResponse().readEntity(String.class))
                    .contains("MISSING");
            assertThat(client.target(url + "ok").request().get(String.class)).isEqualTo("[{\"id\":7}]");
        }
    }
}
