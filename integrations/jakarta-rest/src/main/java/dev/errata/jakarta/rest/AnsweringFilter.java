package dev.errata.jakarta.rest;

import static java.util.Objects.requireNonNull;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.http.ErrorFormat;
import dev.errata.http.ErrorRequest;
import dev.errata.http.ProblemResponder;
import dev.errata.internal.edge.Answer;
import dev.errata.internal.edge.BodyFormat;
import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Decision;
import dev.errata.internal.edge.Decision.Fault;
import dev.errata.internal.edge.Decision.Refusal;
import dev.errata.internal.edge.Edge;
import dev.errata.internal.edge.KeptHeaders;
import dev.errata.internal.edge.Outcomes;
import dev.errata.internal.input.JsonInput;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Providers;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Replaces an entity that is a failure with its problem, and an {@code Ok} with its value. */
final class AnsweringFilter implements ContainerResponseFilter {
    private static final String FAULT = AnsweringFilter.class.getName();

    private final Edge edge;
    private final Configuration configuration;
    private final JsonInput json = new JsonInput(this::jsonMapper);

    @Context
    private @Nullable Providers providers;

    @Context
    private @Nullable ResourceInfo resource;

    AnsweringFilter(Edge edge, @Nullable ErrorFormat<?> format, Configuration configuration) {
        this.edge = format == null
                ? edge
                : edge.formatting(new BodyFormat<>(
                        format,
                        body -> Entities.bytesOf(
                                body, MediaType.valueOf(format.mediaType()), requireNonNull(providers))));
        this.configuration = configuration;
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        Err failure = Outcomes.failureIn(response.getEntity());
        if (response.getEntity() instanceof Result.Ok<?> ok) {
            unwrap(Outcomes.unwrap(ok), request, response);
            filter(request, response);
        } else if (response.getEntity() instanceof Problem problem) {
            write(edge.renderer().render(problem, null, requestOf(request), Map.of()), response);
        } else if (failure != null) {
            answer(failure, request, response);
        } else if (response.getStatus() == 400) {
            BodyFailure.echoedIn(response, request, configuration)
                    .filter(thrown -> json.violationIn(thrown).isPresent())
                    .ifPresent(thrown -> answer(Errors.from(thrown), request, response));
        }
    }

    private void unwrap(@Nullable Object value, ContainerRequestContext request, ContainerResponseContext response) {
        boolean negotiated = OkValues.mayHaveWrongType(value, response);
        OkValues.unwrap(value, response);
        if (negotiated && response.hasEntity() && resource != null && providers != null) {
            OkValues.chooseMediaType(request, response, resource, providers);
        }
    }

    private void answer(Err failure, ContainerRequestContext request, ContainerResponseContext response) {
        Chain chain = new Chain(failure);
        RestFramework framework = new RestFramework(chain, request, resource, json);
        Decision decision = edge.policy().decide(chain, framework);
        if (decision instanceof Fault && framework.forServletFilters().isPresent()) {
            // A mapper cannot decline an exception. But one that is thrown over a mapped response goes to the
            // container.
            throw framework.forServletFilters().get();
        }
        Optional<Response> chosen = framework.chosenResponse();
        if (decision instanceof Refusal refusal
                && chosen.isPresent()
                && (chosen.get().hasEntity() || !refusal.isError())) {
            response.getHeaders().remove(HttpHeaders.CONTENT_TYPE);
            OkValues.adopt(chosen.get(), response);
            return;
        }
        Answer answer = edge.renderer().render(decision, requestOf(request), Map.of());
        write(answer, response);
        if (answer.status() >= 500 && !(decision instanceof Refusal)) {
            request.setProperty(FAULT, answer);
        }
    }

    private static ErrorRequest requestOf(ContainerRequestContext request) {
        return ErrorRequest.of(
                request.getMethod(),
                request.getUriInfo().getRequestUri().getRawPath(),
                request.getHeaders(),
                ProblemResponder.localeOf(request.getHeaderString(HttpHeaders.ACCEPT_LANGUAGE)));
    }

    /** The headers that the application gave the response take the place of ours. */
    private static void write(Answer answer, ContainerResponseContext response) {
        boolean meantForSuccess = !Outcomes.isError(response.getStatus());
        Set<String> kept =
                KeptHeaders.of(response.getStringHeaders(), meantForSuccess).keySet();
        response.getHeaders().keySet().removeIf(name -> !kept.contains(name));
        response.setStatus(answer.status());
        response.setEntity(answer.body());
        answer.headers().forEach((name, values) -> {
            if (name.equalsIgnoreCase(HttpHeaders.VARY) || !kept.contains(name)) {
                values.forEach(value -> response.getHeaders().add(name, value));
            }
        });
    }

    private <T> @Nullable T jsonMapper(Class<T> type) {
        ContextResolver<T> resolver =
                providers == null ? null : providers.getContextResolver(type, MediaType.APPLICATION_JSON_TYPE);
        return resolver == null ? null : resolver.getContext(Object.class);
    }

    /** Keeps a fault out of caches. An application's filters, which may never have met one before, run in between. */
    static final class Last implements ContainerResponseFilter {
        @Override
        public void filter(ContainerRequestContext request, ContainerResponseContext response) {
            if (response.getStatus() >= 500 && request.getProperty(FAULT) instanceof Answer answer) {
                Set<String> kept =
                        KeptHeaders.of(response.getStringHeaders(), true).keySet();
                Stream.of(HttpHeaders.CACHE_CONTROL, HttpHeaders.EXPIRES)
                        .filter(name ->
                                !kept.contains(name) && !answer.headers().containsKey(name))
                        .forEach(response.getHeaders()::remove);
            }
        }
    }
}
