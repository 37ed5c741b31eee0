package dev.errata.internal.quarkus;

import dev.errata.Err;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Decision;
import dev.errata.internal.edge.Decision.Refusal;
import dev.errata.internal.edge.Outcomes;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerResponseFilter;
import org.jspecify.annotations.Nullable;

/** Gives its problem to a response that holds a failure, or by which Quarkus refuses a request. It is the first filter. */
public final class AnsweringFilter implements ResteasyReactiveContainerResponseFilter {
    @Override
    public void filter(ResteasyReactiveContainerRequestContext filtered, ContainerResponseContext changed) {
        var request = (ResteasyReactiveRequestContext) filtered.getServerRequestContext();
        if (!request.getResponse().isCreated()) {
            return; // The method returned a plain value, which Quarkus writes faster with no Response.
        }
        Response response = request.getResponse().get();
        Object entity = Outcomes.unwrap(response.getEntity());
        Err failure = Outcomes.failureIn(entity);
        if (failure != null) {
            RestAnswers answers = RestAnswers.to(request);
            answers.send(answers.decide(new Chain(failure), null), RestAnswers.headersOf(response));
        } else if (entity instanceof Problem problem) {
            RestAnswers.to(request).send(problem, RestAnswers.headersOf(response));
        } else if (response.getEntity() instanceof Result.Ok) {
            writeValue(entity, request, changed);
        } else if (ThrownFailures.isMappedByQuarkus(request)) {
            explain(response, request);
        } else if (entity == null && (response.getStatus() == 401 || response.getStatus() == 403)) {
            RestAnswers.to(request).send(new Refusal(response.getStatus(), Map.of()), RestAnswers.headersOf(response));
        }
    }

    private static void writeValue(
            @Nullable Object value, ResteasyReactiveRequestContext request, ContainerResponseContext response) {
        response.setEntity(value);
        if (value == null && response.getStatus() == 200) {
            response.setStatus(204);
        } else if (value != null && request.getGenericReturnType() == Result.Ok.class) {
            request.setGenericReturnType(value.getClass());
        }
    }

    /** A redirect is kept, and so is a body, unless we can say more. */
    private static void explain(Response mapped, ResteasyReactiveRequestContext request) {
        RestAnswers answers = RestAnswers.to(request);
        Decision decision = answers.decide(new Chain(request.getThrowable()), mapped);
        if (!(decision instanceof Refusal refusal) || (refusal.isError() && !mapped.hasEntity())) {
            answers.send(decision, RestAnswers.headersOf(mapped));
        }
    }
}
