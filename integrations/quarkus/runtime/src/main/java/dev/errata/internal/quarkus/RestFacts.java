package dev.errata.internal.quarkus;

import dev.errata.http.InvalidRequest.Violation;
import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Decision.Refusal;
import dev.errata.internal.edge.Framework;
import dev.errata.internal.input.ConstraintInput;
import dev.errata.internal.input.JsonInput;
import dev.errata.internal.input.ResourceMethods;
import dev.errata.internal.input.Violations;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.ResteasyReactiveClientProblem;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.MultiPartParserDefinition;
import org.jboss.resteasy.reactive.server.handlers.ParameterHandler;
import org.jboss.resteasy.reactive.server.handlers.RequestDeserializeHandler;
import org.jboss.resteasy.reactive.server.vertx.VertxInputStream;
import org.jspecify.annotations.Nullable;

/**
 * What Quarkus REST knows of one failed request.
 *
 * @param mapped the response that Quarkus itself made of the failure, if it made one
 */
record RestFacts(
        ResteasyReactiveRequestContext request, @Nullable Response mapped) implements Framework {
    /** A supplier's answer to our client chooses none, and nor does what Quarkus puts around a reader's exception. */
    @Override
    public boolean choosesStatus(Throwable thrown) {
        return thrown instanceof WebApplicationException
                && !(thrown instanceof ResteasyReactiveClientProblem)
                && !aroseIn(RequestDeserializeHandler.class, thrown)
                && !aroseIn(ParameterHandler.class, thrown);
    }

    @Override
    public Optional<Refusal> refusalOf(Chain failure) {
        return Optional.ofNullable(mapped)
                .or(() -> failure.thrown()
                        .filter(this::choosesStatus)
                        .map(thrown -> ((WebApplicationException) thrown).getResponse()))
                .map(response -> new Refusal(response.getStatus(), RestAnswers.headersOf(response)));
    }

    /** Jackson's exception from anywhere but the reading of the body is not the client's fault. */
    @Override
    public List<Violation> violationsIn(Throwable thrown) {
        if (isBrokenBody(thrown)) {
            return List.of(Violations.UNREADABLE);
        }
        JsonInput json = Setup.current().json();
        if (aroseIn(RequestDeserializeHandler.class, thrown)) {
            return json.violationIn(thrown).stream().toList();
        }
        return Violations.HAS_BEAN_VALIDATION
                ? Violations.sorted(
                        ConstraintInput.violationsIn(thrown, new ResourceMethods(json), bean -> Optional.empty()))
                : List.of();
    }

    @Override
    public Optional<Endpoint> endpoint() {
        return Optional.ofNullable(request.getResteasyReactiveResourceInfo())
                .map(matched -> new Endpoint(matched.getResourceClass(), matched.getResourceMethod()));
    }

    /** Quarkus gives a body that breaks off a 500 that it does not log. Its parser wraps the faults of the disk. */
    private static boolean isBrokenBody(Throwable thrown) {
        return thrown instanceof IOException
                && (aroseIn(VertxInputStream.class, thrown) || aroseIn(MultiPartParserDefinition.class, thrown));
    }

    /** Quarkus keeps no other note of the step at which a request failed. */
    private static boolean aroseIn(Class<?> step, Throwable thrown) {
        return Stream.of(thrown.getStackTrace())
                .anyMatch(frame -> frame.getClassName().startsWith(step.getName()));
    }
}
