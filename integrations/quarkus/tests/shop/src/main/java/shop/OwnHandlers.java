package shop;

import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** The shop's own filters, mapper, routes and failure handler. */
public class OwnHandlers {
    @ServerRequestFilter(preMatching = true)
    public void check(ContainerRequestContext request) throws Exception {
        String path = request.getUriInfo().getPath();
        if (path.startsWith("/filter/")) {
            throw Shop.exception(path.substring("/filter/".length()));
        }
    }

    @ServerResponseFilter
    public void mark(ContainerResponseContext response) {
        response.getHeaders().add("X-Filtered", response.getStatus());
    }

    @ServerExceptionMapper
    public Response handle(ArrayStoreException e) {
        return Response.status(402).entity("told-handler").build();
    }

    void addRoutes(@Observes Router router) {
        // It comes after Quarkus REST, which must still pass on what it does not match.
        router.get("/file").order(30_000).handler(context -> context.end("leaflet"));
        router.get("/send-error/:status")
                .handler(context -> context.fail(Integer.parseInt(context.pathParam("status"))));
        router.get("/failed-route/:failure")
                .handler(context -> context.fail(Shop.exception(context.pathParam("failure"))));
        router.get("/committed").handler(context -> {
            context.response().setChunked(true).write("begun");
            context.fail(Shop.exception("BUG"));
        });
        router.route().failureHandler(context -> {
            if (context.failure() instanceof ArithmeticException) {
                context.response().setStatusCode(418).end("told-filter");
            } else {
                context.next();
            }
        });
    }
}
