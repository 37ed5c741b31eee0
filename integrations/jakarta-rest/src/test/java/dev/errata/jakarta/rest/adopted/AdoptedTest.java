package dev.errata.jakarta.rest.adopted;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.annotations.Sentinel;
import dev.errata.jakarta.rest.ErrataFeature;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.glassfish.grizzly.http.server.HttpServer;
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpServerFactory;
import org.glassfish.jersey.server.ResourceConfig;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
@SuppressWarnings("serial")
public class AdoptedTest {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static class SoldException extends RuntimeException {}

    static class CheckedException extends Exception {}

    static class StatedException extends WebApplicationException {
        StatedException() {
            super(402);
        }
    }

    static class HouseException extends RuntimeException {}

    static class HandledException extends HouseException {}

    @Sentinel(
            kind = Kind.ABORTED,
            adopts = {SoldException.class, CheckedException.class, StatedException.class, HandledException.class})
    interface Taken {}

    @Path("/")
    public static class Seats {
        @GET
        @Path("{name}")
        public String fail(@PathParam("name") String name) throws Exception {
            throw switch (name) {
                case "sold" -> new SoldException();
                case "checked" -> new CheckedException();
                case "stated" -> new StatedException();
                case "wrapped" -> new CompletionException(new SoldException());
                case "handled" -> new HandledException();
                case "handled-wrapped" -> new CompletionException(new HandledException());
                case "handled-carried" ->
                    Errors.wrap(new HandledException(), "book").toException();
                case "chosen" -> new WebApplicationException(new SoldException(), 423);
                case "chosen-wrapped" -> new CompletionException(new WebApplicationException(423));
                default -> new IllegalStateException();
            };
        }
    }

    public static class OfHouse implements ExceptionMapper<HouseException> {
        @Override
        public Response toResponse(HouseException thrown) {
            return Response.status(418).build();
        }
    }

    public static class OfStatus implements ExceptionMapper<WebApplicationException> {
        @Override
        public Response toResponse(WebApplicationException thrown) {
            return Response.status(421).build();
        }
    }

    abstract static class CatchAll<E extends Throwable> implements ExceptionMapper<E> {
        @Override
        public Response toResponse(E thrown) {
            return Response.status(502).build();
        }
    }

    public static class OfThrowable extends CatchAll<Throwable> {}

    public static class OfException extends CatchAll<Exception> {}

    public static class OfUnchecked extends CatchAll<RuntimeException> {}

    /** What the warning on another server asks for. */
    public static class Remedied implements ExceptionMapper<CheckedException> {
        @Override
        public Response toResponse(CheckedException e) {
            if (Errors.lead(e).isPresent())
                return Response.serverError().entity(Errors.from(e)).build();
            return Response.status(502).build();
        }
    }

    private static HttpResponse<String> get(HttpServer server, String path) throws IOException, InterruptedException {
        int port = server.getListeners().iterator().next().getPort();
        URI uri = URI.create("http://127.0.0.1:" + port + "/" + path);
        return CLIENT.send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString());
    }

    @ParameterizedTest
    @ValueSource(classes = {OfThrowable.class, OfException.class, OfUnchecked.class, OfStatus.class, Remedied.class})
    void onlyAMapperThatIsMeantForItTakesAnAdoptedException(Class<?> mapper) throws Exception {
        HttpServer server = GrizzlyHttpServerFactory.createHttpServer(
                URI.create("http://127.0.0.1:0/"),
                new ResourceConfig(Seats.class, OfHouse.class, mapper).register(new ErrataFeature()));
        try {
            for (String path : List.of("sold", "checked", "stated", "wrapped")) {
                assertThat(get(server, path).body()).as(path).contains("\"status\":409", "\"code\":\"TAKEN\"");
            }
            for (String path : List.of("handled", "handled-wrapped", "handled-carried")) {
                assertThat(get(server, path).statusCode()).as(path).isEqualTo(418);
            }
            boolean catchesAll = CatchAll.class.isAssignableFrom(mapper);
            assertThat(get(server, "other").statusCode()).isEqualTo(catchesAll ? 502 : 500);
            for (String path : List.of("chosen", "chosen-wrapped")) {
                assertThat(get(server, path).statusCode())
                        .as(path)
                        .isEqualTo(catchesAll ? 502 : mapper == OfStatus.class ? 421 : 423);
            }
        } finally {
            server.shutdownNow();
        }
    }
}
