package dev.errata.jakarta.rest;

import dev.errata.Errors;
import dev.errata.http.InvalidRequest.Violation;
import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Decision.Refusal;
import dev.errata.internal.edge.Framework;
import dev.errata.internal.input.ConstraintInput;
import dev.errata.internal.input.JsonInput;
import dev.errata.internal.input.ResourceMethods;
import dev.errata.internal.input.Violations;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.NoContentException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What Jakarta REST knows of one failed request. */
record RestFramework(
        Chain chain,
        ContainerRequestContext request,
        @Nullable ResourceInfo resource,
        JsonInput json) implements Framework {
    static final boolean JERSEY_VALIDATES =
            Violations.canLoad("org.glassfish.jersey.server.validation.ValidationFeature");

    static Throwable underFutures(Throwable thrown) {
        return Errors.findAll(thrown, Throwable.class).stream()
                .filter(one -> !(one instanceof CompletionException || one instanceof ExecutionException))
                .findFirst()
                .orElse(thrown);
    }

    private Optional<Throwable> thrown() {
        return chain.thrown().map(RestFramework::underFutures);
    }

    /** One that lies deeper may be a supplier's answer to our own client, whose status is not our caller's. */
    @Override
    public boolean choosesStatus(Throwable thrown) {
        return thrown instanceof WebApplicationException && thrown().equals(Optional.of(thrown));
    }

    /** Returns the response of a {@code WebApplicationException} that was thrown as it is. */
    Optional<Response> chosenResponse() {
        return thrown().filter(this::choosesStatus).map(own -> ((WebApplicationException) own).getResponse());
    }

    /** The specification has a 400 for any violation but that of a return value. */
    @Override
    public Optional<Refusal> refusalOf(Chain failure) {
        return chosenResponse()
                .map(chosen -> new Refusal(chosen.getStatus(), chosen.getStringHeaders()))
                .or(() -> thrown().filter(thrown -> JERSEY_VALIDATES && ConstraintInput.sparesReturnValue(thrown))
                        .map(invalid -> new Refusal(400, Map.of())));
    }

    @Override
    public List<Violation> violationsIn(Throwable thrown) {
        if (BodyFailure.of(request).filter(chain.exceptions()::contains).isPresent()) {
            return thrown.getCause() instanceof NoContentException
                    ? List.of(Violations.UNREADABLE)
                    : json.violationIn(thrown).stream().toList();
        }
        if (thrown instanceof ProcessingException) {
            return Violations.sorted(headersBlamedBy(thrown).map(Violations::wrongType));
        }
        ResourceMethods methods = new ResourceMethods(json);
        List<Object> resources = request.getUriInfo().getMatchedResources();
        return Violations.HAS_BEAN_VALIDATION
                ? Violations.sorted(ConstraintInput.violationsIn(
                        thrown,
                        methods,
                        bean -> Optional.of(methods.naming()).filter(naming -> resources.contains(bean))))
                : List.of();
    }

    /**
     * Jersey answers a header that it cannot parse with a 400, but only if no mapper takes the exception, and a mapper
     * cannot decline one. The exception is known by its quoting the name and the value of one of this request's headers.
     */
    private Stream<String> headersBlamedBy(Throwable thrown) {
        String text = String.valueOf(thrown.getMessage());
        return request.getHeaders().entrySet().stream()
                .filter(header -> header.getValue().stream().anyMatch(text::contains))
                .map(header -> header.getKey().toLowerCase(Locale.ROOT))
                .filter(name -> text.toLowerCase(Locale.ROOT).contains('"' + name + '"'));
    }

    @Override
    public Optional<Endpoint> endpoint() {
        return Optional.ofNullable(resource)
                .filter(matched -> matched.getResourceMethod() != null)
                .map(matched -> new Endpoint(matched.getResourceClass(), matched.getResourceMethod()));
    }

    /** Returns the exception that Spring Security's servlet filter is waiting for, to answer with a 401 or a 403. */
    Optional<RuntimeException> forServletFilters() {
        return chain.exceptions().stream()
                .filter(thrown -> !chain.hasLead() && !chain.isJoin() && thrown instanceof RuntimeException)
                .filter(thrown -> ResourceMethods.typesOf(thrown.getClass())
                        .anyMatch(type -> type.getName().startsWith("org.springframework.security.")))
                .map(RuntimeException.class::cast)
                .findFirst();
    }
}
