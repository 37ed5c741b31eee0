package desk;

import dev.errata.http.ErrorFormat;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

public class HouseStyle {
    public record ApiError(int httpStatus, @Nullable String code, String path) {}

    @Produces
    @ApplicationScoped
    ErrorFormat<ApiError> format() {
        return ErrorFormat.of(
                ApiError.class, (problem, request) -> new ApiError(problem.status(), problem.code(), request.path()));
    }

    @ServerExceptionMapper
    public Response any(Exception e) {
        return Response.status(555).entity("caught").build();
    }
}
