package dev.errata.comparison;

import dev.errata.comparison.harness.Failure;
import dev.errata.jakarta.rest.ErrataFeature;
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
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ServiceUnavailableException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.io.File;
import java.io.IOException;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.glassfish.jersey.server.ResourceConfig;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;

/** The application on Jersey. */
@Path("/")
public class JerseyShop {
    static class Setup {
        @Bean
        ResourceConfig resources(@Value("${with-errata}") boolean withErrata) {
            ResourceConfig resources = new ResourceConfig(JerseyShop.class, OwnFilter.class, OwnMapper.class);
            return withErrata ? resources.register(new ErrataFeature()) : resources;
        }
    }

    @PreMatching
    public static class OwnFilter implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) throws IOException {
            String path = request.getUriInfo().getPath(false);
            if (path.equals("admin")) {
                request.abortWith(Response.status(403).build());
            } else if (path.startsWith("filter/")) {
                Exception e = exception(Failure.endOf(path));
                if (e instanceof IOException checked) {
                    throw checked;
                }
                throw (RuntimeException) e;
            }
        }
    }

    public static class OwnMapper implements ExceptionMapper<ArrayStoreException> {
        @Override
        public Response toResponse(ArrayStoreException e) {
            return Response.status(402).entity("told-handler").build();
        }
    }

    private static Exception exception(Failure failure) {
        return switch (failure) {
            case CONFLICT -> new WebApplicationException("private-reason", 409);
            case WRAPPED_CONFLICT -> new IllegalStateException(exception(Failure.CONFLICT));
            case BUILT_BODY ->
                new WebApplicationException(
                        Response.status(409).entity("told-detail").build());
            case OWN_CLASS -> new ClientErrorException(410);
            case UNAUTHORIZED -> new NotAuthorizedException("Basic");
            case RETRY_LATER ->
                new ClientErrorException(
                        Response.status(429).header("Retry-After", 7).build());
            case UNAVAILABLE -> new ServiceUnavailableException(7L);
            default -> Shop.exception(failure);
        };
    }

    @GET
    @Path("throw/{failure}")
    public String fail(@PathParam("failure") Failure failure) throws Exception {
        throw exception(failure);
    }

    @GET
    @Path("later/{failure}")
    public CompletionStage<String> failLater(@PathParam("failure") Failure failure) {
        return CompletableFuture.failedFuture(exception(failure));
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
    @Path("search")
    public String search(@QueryParam("q") String q) {
        return "found";
    }

    @GET
    @Path("pets/{id}")
    @Produces("application/json")
    public Shop.Pet pet(@PathParam("id") @Min(1) int id) {
        return new Shop.Pet("Rex", id);
    }

    @GET
    @Path("page")
    public String page(@QueryParam("size") @Max(9) int size) {
        return "page";
    }

    @GET
    @Path("owner")
    public String owner(@QueryParam("owner") UUID owner) {
        return "owner";
    }

    @GET
    @Path("tagged")
    public Response tagged(@Context Request request) {
        Response.ResponseBuilder unchanged = request.evaluatePreconditions(new EntityTag("v1"));
        return (unchanged == null ? Response.ok("tagged") : unchanged).build();
    }

    @GET
    @Path("file")
    public File file() throws IOException {
        return Shop.FILE.getFile();
    }

    @GET
    @Path("needs")
    public String needs(@QueryParam("id") int id, @HeaderParam("X-Count") int count, @CookieParam("visit") int visit) {
        return "given";
    }

    @POST
    @Path("pets")
    @Consumes("application/json")
    public String add(@Valid Shop.Pet pet) {
        return "added";
    }

    @POST
    @Path("form")
    public String form(@FormParam("name") @NotBlank String name, @FormParam("age") int age) {
        return "added";
    }

    @POST
    @Path("upload")
    @Consumes("multipart/form-data")
    public String upload(byte[] content) {
        return "stored";
    }
}
