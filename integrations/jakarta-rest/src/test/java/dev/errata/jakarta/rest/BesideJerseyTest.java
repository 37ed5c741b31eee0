package dev.errata.jakarta.rest;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dev.errata.Errors;
import dev.errata.Result;
import dev.errata.annotations.Fails;
import dev.errata.http.ProblemReader;
import dev.errata.http.ProblemResponder;
import dev.errata.http.RequestErrors;
import dev.errata.jakarta.rest.RestErrors.MissingError;
import jakarta.annotation.Priority;
import jakarta.validation.Valid;
import jakarta.validation.ValidationException;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.NotAllowedException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.glassfish.grizzly.http.server.HttpServer;
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpServerFactory;
import org.glassfish.jersey.server.ResourceConfig;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.security.access.AccessDeniedException;

/** One application on Jersey alone, with the feature, and with the feature and mappers of its own. */
@Timeout(60)
public class BesideJerseyTest {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ErrataFeature FEATURE = new ErrataFeature(ProblemResponder.builder()
            .translations((key, locale) -> locale.getLanguage().equals("de") ? "fehlt" : null)
            .log((message, thrown) -> {})
            .build());
    private static final HttpServer ALONE = start(new ResourceConfig());
    private static final HttpServer WITH = start(new ResourceConfig().register(FEATURE));
    private static final HttpServer OWN = start(new ResourceConfig()
            .register(FEATURE)
            .register(new OwnValidation())
            .register(OwnJson.class)
            .property("errata.fails.strict", true));

    public record Pet(
            @JsonProperty(required = true) @Size(max = 3) String nickName) {
        public Pet {
            if ("private!".equals(nickName)) {
                throw new IllegalArgumentException("private");
            }
        }
    }

    public record Owner(List<@Valid Pet> ownPets) {}

    public static class Range {
        @QueryParam("at-most")
        @Max(9)
        int most;
    }

    public static class Page {
        @BeanParam
        @Valid
        Range range;

        @Max(9)
        int size;

        @QueryParam("page-size")
        public void setSize(int size) {
            this.size = size;
        }
    }

    public interface Search {
        @POST
        @Path("search")
        void search(@QueryParam("max-age") @Max(9) int age, @Valid @BeanParam Page page);
    }

    @Path("/")
    public static class Pets implements Search {
        @HeaderParam("X-Depth")
        @Max(9)
        int depth;

        @Override
        public void search(int age, Page page) {}

        @POST
        @Path("owners")
        public void add(@NotNull @Valid Owner owner) {}

        @GET
        @Path("pets/{id}")
        public @NotNull String name(@PathParam("id") int id) {
            return null;
        }

        @GET
        @Path("headers")
        public String headers(@Context Request request, @Context HttpHeaders headers) {
            request.evaluatePreconditions(new EntityTag("v1"));
            return headers.getAcceptableLanguages() + " " + headers.getDate() + " " + headers.getLanguage();
        }

        @GET
        @Path("later/{how}")
        public CompletionStage<String> later(@PathParam("how") String how) {
            return CompletableFuture.supplyAsync(() -> {
                throw switch (how) {
                    case "method" -> new NotAllowedException("PUT", new String[0]);
                    case "joined" ->
                        new NotAllowedException(
                                Errors.join(new MissingError(1), new MissingError(2))
                                        .toException(),
                                "PUT");
                    case "own" -> new UnsupportedOperationException();
                    case "denied" -> new AccessDeniedException("private");
                    default -> new ProcessingException("no route to 127.0.0.1, the host of a supplier");
                };
            });
        }

        @GET
        @Path("unlisted")
        @Fails({})
        public Object unlisted() {
            return new MissingError(7);
        }

        @GET
        @Path("plain/{what}")
        public Object plain(@PathParam("what") String what) {
            return switch (what) {
                case "response" -> Response.ok("a").build();
                case "typed" -> Response.ok("a", "text/csv").build();
                default -> "a";
            };
        }

        @GET
        @Path("ok/{what}")
        public Result<Object> ok(@PathParam("what") String what) {
            return Result.ok(plain(what));
        }

        @GET
        @Path("plain/bytes")
        public byte[] bytes() {
            return new byte[] {'a'};
        }

        @GET
        @Path("ok/bytes")
        public Result<byte[]> okBytes() {
            return Result.ok(bytes());
        }

        @GET
        @Path("plain/number")
        public Integer number() {
            return 7;
        }

        @GET
        @Path("ok/number")
        public Result<Integer> okNumber() {
            return Result.ok(number());
        }

        @GET
        @Path("plain/bean")
        public Pet bean() {
            return new Pet("a");
        }

        @GET
        @Path("ok/bean")
        public Result<Pet> okBean() {
            return Result.ok(bean());
        }

        @GET
        @Path("plain/string")
        public String string() {
            return "a";
        }

        @GET
        @Path("ok/string")
        public Result<String> okString() {
            return Result.ok("a");
        }
    }

    public static class SnakeCase implements ContextResolver<ObjectMapper> {
        private final ObjectMapper mapper =
                new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

        @Override
        public ObjectMapper getContext(Class<?> type) {
            return mapper;
        }
    }

    public static class Caching implements ContainerResponseFilter {
        @Override
        public void filter(ContainerRequestContext request, ContainerResponseContext response) {
            response.getHeaders().putSingle("Cache-Control", "max-age=60");
        }
    }

    public static class OwnValidation implements ExceptionMapper<ValidationException> {
        @Override
        public Response toResponse(ValidationException exception) {
            return Response.status(422).build();
        }
    }

    @Priority(1)
    public static class OwnJson implements ExceptionMapper<JsonMappingException> {
        @Override
        public Response toResponse(JsonMappingException exception) {
            return Response.status(400)
                    .type("text/own")
                    .entity(exception.getMessage())
                    .build();
        }
    }

    private static HttpServer start(ResourceConfig application) {
        application.registerClasses(Pets.class, SnakeCase.class, Caching.class, JerseyTest.OwnMapper.class);
        return GrizzlyHttpServerFactory.createHttpServer(URI.create("http://127.0.0.1:0/"), application);
    }

    @AfterAll
    static void stop() {
        List.of(ALONE, WITH, OWN).forEach(HttpServer::shutdownNow);
    }

    /** Posts the JSON, or else gets. */
    private static HttpResponse<String> send(HttpServer server, String path, String json, String... headers) {
        int port = server.getListeners().iterator().next().getPort();
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/" + path));
        if (json != null) {
            request.header("Content-Type", "application/json").POST(HttpRequest.BodyPublishers.ofString(json));
        }
        return CLIENT.sendAsync(
                        (headers.length == 0 ? request : request.headers(headers)).build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
    }

    private static String header(HttpResponse<String> response, String name) {
        return String.join(", ", response.headers().allValues(name));
    }

    private static String violationsIn(HttpResponse<String> response) {
        assertThat(response.body()).contains("INVALID_REQUEST").doesNotContain("private");
        return RequestErrors.asInvalidRequest(ProblemReader.resultOf(response).err())
                .orElseThrow()
                .violations()
                .stream()
                .map(violation -> violation.field() + " " + violation.constraint())
                .collect(joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            search?max-age=10&page-size=10&at-most=10|''|at-most Max, max-age Max, page-size Max
            owners|{"own_pets":[{"nick_name":"private"}]}|own_pets[0].nick_name Size
            owners|{"own_pets":[{}]}|own_pets[0].nick_name Required
            owners|{"own_pets":[{"nick_name":"private!"}]}|own_pets[0] Accepted
            owners|{"own_pets":"private"}|own_pets Type
            owners|{"other":"private"}|other Known
            owners|{"own_pets":[private|' Readable'
            owners|private|' Readable'
            owners|''|' NotNull'
            """)
    void badInputIsNamedAsTheClientWroteIt(String path, String json, String violations) {
        HttpResponse<String> response = send(WITH, path, json);

        assertThat(violationsIn(response)).isEqualTo(violations);
        assertThat(response.statusCode())
                .isEqualTo(400)
                .isEqualTo(send(ALONE, path, json).statusCode());
    }

    @ParameterizedTest
    @CsvSource({
        "If-None-Match,private,if-none-match Type",
        "If-Match,private,if-match Type",
        "Accept-Language,;;=private,accept-language Type",
        "Date,private,date Type",
        "X-Depth,10,X-Depth Max"
    })
    void aBadHeaderIsTheClientsMistake(String name, String value, String violations) {
        HttpResponse<String> response = send(WITH, "headers", null, name, value);

        assertThat(violationsIn(response)).isEqualTo(violations);
        assertThat(response.statusCode())
                .isEqualTo(400)
                .isEqualTo(send(ALONE, "headers", null, name, value).statusCode());
    }

    @ParameterizedTest
    @CsvSource({
        "pets/private,404",
        "pets/7,500",
        "owners,405",
        "later/method,405",
        "later/joined,405",
        "later/own,418",
        "later/down,500"
    })
    void theStatusIsJerseys(String path, int status) {
        HttpResponse<String> alone = send(ALONE, path, null);
        HttpResponse<String> with = send(WITH, path, null);

        assertThat(with.statusCode()).isEqualTo(status).isEqualTo(alone.statusCode());
        assertThat(header(with, "Allow")).isEqualTo(header(alone, "Allow"));
        assertThat(header(with, "Content-Type").equals("application/problem+json"))
                .isEqualTo(status != 418);
        assertThat(header(with, "Cache-Control")).isEqualTo(status == 500 ? "" : "max-age=60");
    }

    @Test
    void springSecuritysExceptionStillReachesTheContainer() {
        assertThat(send(WITH, "later/denied", null).body())
                .isEqualTo(send(ALONE, "later/denied", null).body());
    }

    @Test
    void theApplicationsMappersComeFirst() {
        assertThat(send(OWN, "search?max-age=10", "").statusCode()).isEqualTo(422);
        assertThat(header(send(OWN, "owners", "{\"own_pets\":1}"), "Content-Type"))
                .isEqualTo("text/own");
    }

    @Test
    void anUnlistedErrorIsAFaultOnlyIfTheCheckIsStrict() {
        assertThat(send(WITH, "unlisted", null).statusCode()).isEqualTo(404);
        assertThat(send(OWN, "unlisted", null).statusCode()).isEqualTo(500);
    }

    @Test
    void aTranslatedDetailStatesItsLanguage() {
        assertThat(header(send(WITH, "unlisted", null, "Accept-Language", "de"), "Content-Language"))
                .isEqualTo("de");
        assertThat(header(send(WITH, "unlisted", null, "Accept-Language", "fr"), "Content-Language"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"string", "text", "bytes", "number", "response", "typed", "bean"})
    void anOkHasTheMediaTypeOfItsValue(String what) {
        for (String accept : List.of("*/*", "application/json", "text/plain;q=0.5, application/json")) {
            HttpResponse<String> plain = send(ALONE, "plain/" + what, null, "Accept", accept);
            HttpResponse<String> ok = send(WITH, "ok/" + what, null, "Accept", accept);

            assertThat(header(ok, "Content-Type") + " " + ok.body())
                    .as(accept)
                    .isEqualTo(header(plain, "Content-Type") + " " + plain.body());
        }
    }
}
