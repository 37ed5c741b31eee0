package dev.errata.internal.quarkus;

import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Decision;
import dev.errata.internal.edge.Policy;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ServerRestHandler;

/**
 * Chooses who answers an exception: one of the application's mappers, Quarkus or Errata. It is not a mapper itself,
 * since one for any exception would take unmatched paths from other routes, and faults from Vert.x's failure handlers.
 */
public final class ThrownFailures implements ServerRestHandler {
    private static final String MAPPED_BY_QUARKUS = ThrownFailures.class.getName();

    /** Whether the response is what Quarkus made of an exception, with no word from the application's mappers. */
    static boolean isMappedByQuarkus(ResteasyReactiveRequestContext request) {
        return request.getProperty(MAPPED_BY_QUARKUS) != null;
    }

    @Override
    public void handle(ResteasyReactiveRequestContext request) {
        Throwable thrown = request.getThrowable();
        if (thrown == null || request.serverResponse().headWritten()) {
            return;
        }
        // The next handler would call the mappers, which is done here.
        request.setPosition(request.getPosition() + 1);
        request.setResponseContentType((MediaType) null);
        request.requireCDIRequestScope();

        Chain failure = new Chain(thrown);
        OwnMappers own = new OwnMappers(request);
        if (!Policy.leadDecides(failure, new RestFacts(request, null)::choosesStatus)) {
            request.setProperty(MAPPED_BY_QUARKUS, own.take(thrown) ? null : true);
            map(thrown, request);
            return;
        }
        Optional<Throwable> meant = own.handledIn(failure);
        if (meant.isPresent()) {
            map(meant.get(), request);
        } else {
            RestAnswers answers = RestAnswers.to(request);
            answers.send(answers.decide(failure, null), Map.of());
        }
    }

    /** Quarkus throws what no mapper takes. If that is a fault, it goes on to {@link RouteFailures}. */
    private static void map(Throwable thrown, ResteasyReactiveRequestContext request) {
        try {
            request.getDeployment().getExceptionMapper().mapException(thrown, request);
        } catch (Throwable unmapped) {
            request.removeProperty(MAPPED_BY_QUARKUS);
            RestAnswers answers = RestAnswers.to(request);
            Decision decision = answers.decide(new Chain(unmapped), null);
            if (decision instanceof Decision.Fault) {
                throw unmapped;
            }
            answers.send(decision, Map.of());
        }
    }
}
