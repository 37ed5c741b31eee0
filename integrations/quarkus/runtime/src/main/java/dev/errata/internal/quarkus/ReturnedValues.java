package dev.errata.internal.quarkus;

import dev.errata.internal.edge.Outcomes;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.common.model.ResourceClass;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.model.HandlerChainCustomizer;
import org.jboss.resteasy.reactive.server.model.ServerResourceMethod;
import org.jboss.resteasy.reactive.server.spi.ServerRestHandler;
import org.jspecify.annotations.Nullable;

/** Replaces an {@code Ok} with its value as soon as Quarkus has it, so that all else goes as if that had been returned. */
public final class ReturnedValues implements HandlerChainCustomizer, ServerRestHandler {
    /** The first round waits for a {@code Uni} or a future. A method with no verb only finds a sub-resource. */
    @Override
    public List<ServerRestHandler> handlers(
            Phase phase, @Nullable ResourceClass resource, @Nullable ServerResourceMethod method) {
        return phase == Phase.AFTER_METHOD_INVOKE_SECOND_ROUND && method != null && method.getHttpMethod() != null
                ? List.of(this)
                : List.of();
    }

    /** Quarkus looks for no writer for a {@code Response}, so a failure reaches {@link AnsweringFilter} in one. */
    @Override
    public void handle(ResteasyReactiveRequestContext request) {
        Object returned = request.getResult();
        if (returned != null && Outcomes.isOurs(returned.getClass())) {
            Object value = Outcomes.unwrap(returned);
            request.setResult(
                    value != null && Outcomes.isOurs(value.getClass())
                            ? Response.ok(value).build()
                            : value);
        }
    }
}
