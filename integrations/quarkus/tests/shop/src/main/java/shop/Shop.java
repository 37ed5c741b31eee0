package shop;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.handler.HttpException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.NotAuthorizedException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ServiceUnavailableException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.io.EOFException;
import java.io.IOException;
import java.time.Duration;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** The endpoints that the comparison's requests expect. */
@Path("/")
public class Shop {
    public record Pet(@NotBlank String name, int age) {
        public Pet {
            if (age < 0) {
                throw new IllegalArgumentException("a negative age");
            }
        }
    }

    @ApplicationScoped
    public static class Stock {
        public String reserve(@Min(1) int count) {
            return "reserved";
        }
    }

    private final Stock stock;

    Shop(Stock stock) {
        this.stock = stock;
    }

    static Exception exception(String failure) {
        return switch (failure) {
            case "END_OF_FILE" -> new EOFException();
            case "BROKEN_PIPE" -> new IOException("Broken pipe");
            case "CAUGHT_BY_OWN_FILTER" -> new ArithmeticException();
            case "TAKEN_BY_OWN_HANDLER" -> new ArrayStoreException();
            case "CONFLICT" -> new WebApplicationException("private-reason", 409);
            case "WRAPPED_CONFLICT" -> new IllegalStateException(exception("CONFLICT"));
            case "BUILT_BODY" ->
                new WebApplicationException(
                        Response.status(409).entity("told-detail").build());
            case "OWN_CLASS" -> new ClientErrorException(410);
            case "UNAUTHORIZED" -> new NotAuthorizedException("Basic");
            case "RETRY_LATER" ->
                new ClientErrorException(
                        Response.status(429).header("Retry-After", 7).build());
            case "UNAVAILABLE" -> new ServiceUnavailableException(7L);
            case "ACCESS_DENIED" -> new ForbiddenException("private-rule");
            case "BAD_CREDENTIALS" -> new AuthenticationFailedException("private-user");
            case "FIREWALL" -> new HttpException(400);
            case "CONTAINERS_OWN" -> new HttpException(422);
            default -> new IllegalStateException("private-bug");
        };
    }

    @GET
    @Path("throw/{failure}")
    public String fail(String failure) throws Exception {
        throw exception(failure);
    }

    @GET
    @Path("later/{failure}")
    public Uni<String> failLater(String failure) {
        return Uni.createFrom().failure(exception(failure));
    }

    @GET
    @Path("stream/{failure}")
    public Multi<String> failStream(String failure) {
        return Multi.createFrom().failure(exception(failure));
    }

    @GET
    @Path("begun-stream/{failure}")
    public Multi<String> failBegunStream(String failure) {
        return Multi.createFrom().item("begun").onCompletion().failWith(exception(failure));
    }

    @GET
    @Path("prepared/{failure}")
    public String failPrepared(String failure, HttpServerResponse response) throws Exception {
        response.putHeader("Cache-Control", "max-age=3600")
                .putHeader("ETag", "\"v1\"")
                .putHeader("Location", "/pets/7")
                .putHeader("X-Shop", "open");
        throw exception(failure);
    }

    @GET
    @Path("built")
    public Response built() {
        return Response.status(404)
                .header("Cache-Control", "max-age=60")
                .entity("told-built")
                .build();
    }

    @GET
    @Path("slow")
    public Uni<String> slow() {
        return Uni.createFrom().item("late").onItem().delayIt().by(Duration.ofMillis(80));
    }

    @GET
    @Path("service")
    public String reserve(@RestQuery int count) {
        return stock.reserve(count);
    }

    @GET
    @Path("search")
    public String search(@QueryParam("q") String q) {
        return "found";
    }

    @GET
    @Path("pets/{id}")
    @Produces("application/json")
    public Pet pet(@Min(1) int id) {
        return new Pet("Rex", id);
    }

    @GET
    @Path("page")
    public String page(@RestQuery @Max(9) int size) {
        return "page";
    }

    @GET
    @Path("owner")
    public String owner(@QueryParam("owner") UUID owner) {
        return "owner";
    }

    @GET
    @Path("tagged")
    public Response tagged(Request request) {
        Response.ResponseBuilder unchanged = request.evaluatePreconditions(new EntityTag("v1"));
        return (unchanged == null ? Response.ok("tagged") : unchanged).build();
    }

    @GET
    @Path("needs")
    public String needs(@RestQuery int id, @HeaderParam("X-Count") int count, @CookieParam("visit") int visit) {
        return "given";
    }

    @POST
    @Path("pets")
    @Consumes("application/json")
    public String add(@Valid Pet pet) {
        return "added";
    }

    @POST
    @Path("form")
    public String form(@FormParam("name") @NotBlank String name, @FormParam("age") int age) {
        return "added";
    }

    @POST
    @Path("upload")
    public String upload(@RestForm FileUpload file) {
        return "stored";
    }
}
