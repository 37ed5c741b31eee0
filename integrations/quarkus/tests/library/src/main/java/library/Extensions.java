package library;

import static library.LibraryErrors.ERR_LENT;

import dev.errata.http.ErrorMapper;
import dev.errata.http.ProblemCustomizer;
import io.vertx.ext.web.Router;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ConcurrentModificationException;
import library.LibraryErrors.ReservedException;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

public class Extensions {
    @Produces
    ErrorMapper mapper() {
        return thrown -> thrown instanceof ConcurrentModificationException ? ERR_LENT : null;
    }

    @Produces
    ProblemCustomizer customizer() {
        return (problem, headers) -> problem.withExtension("branch", "north");
    }

    @Produces
    @Priority(1)
    ProblemCustomizer earlier() {
        return (problem, headers) -> problem.withExtension("branch", "overwritten");
    }

    @ServerRequestFilter
    public void guard(UriInfo uri) {
        if (uri.getQueryParameters().containsKey("lent")) {
            throw ERR_LENT.toException();
        }
    }

    @ServerExceptionMapper
    public Response reserved(ReservedException e) {
        return Response.status(423).entity("ask at the desk").build();
    }

    void addRoute(@Observes Router router) {
        router.get("/route").handler(context -> context.fail(ERR_LENT.toException()));
    }
}
