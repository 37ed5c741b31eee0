package dev.errata.jakarta.rest;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.http.ProblemResponder;
import dev.errata.http.ProblemResponse;
import dev.errata.internal.edge.KeptHeaders;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.GenericEntity;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.ParameterizedType;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Replaces an entity that is a failure with its problem, and an {@code Ok} with its value. */
final class AnsweringFilter implements ContainerResponseFilter {
    private final ProblemResponder responder;

    AnsweringFilter(ProblemResponder responder) {
        this.responder = responder;
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        Object entity = response.getEntity();
        if (entity instanceof Result.Ok<?> ok) {
            unwrap(ok.value(), response);
            filter(request, response);
        } else if (entity instanceof Result.Failure<?> failure) {
            answer(failure.err(), request, response);
        } else if (entity instanceof Err err) {
            answer(err, request, response);
        } else if (entity instanceof Problem problem) {
            write(responder.respond(problem, null, Map.of()), response);
        }
    }

    private static void unwrap(@Nullable Object value, ContainerResponseContext response) {
        if (value instanceof Response own) {
            adopt(own, response);
        } else if (value != null
                && response.getEntityType() instanceof ParameterizedType result
                && result.getActualTypeArguments()[0] instanceof ParameterizedType declared) {
            response.setEntity(new GenericEntity<>(value, declared));
        } else {
            response.setEntity(value);
            if (value == null && response.getStatus() == 200) {
                response.setStatus(204);
            }
        }
    }

    private void answer(Err failure, ContainerRequestContext request, ContainerResponseContext response) {
        Err mapped = responder.map(failure);
        Response chosen = chosenByFramework(mapped);
        if (chosen == null) {
            Locale locale = ProblemResponder.localeOf(request.getHeaderString(HttpHeaders.ACCEPT_LANGUAGE));
            write(responder.respond(responder.problemOf(mapped, locale), mapped, Map.of()), response);
        } else if (chosen.hasEntity() || chosen.getStatus() < 400 || chosen.getStatus() > 599) {
            adopt(chosen, response);
        } else {
            write(responder.respond(Problem.ofStatus(chosen.getStatus()), mapped, chosen.getStringHeaders()), response);
        }
    }

    /** Returns the response of a {@code WebApplicationException} that was thrown as it is. */
    private static @Nullable Response chosenByFramework(Err failure) {
        Throwable first = Errors.as(failure, Throwable.class).orElse(null);
        if (first instanceof WebApplicationException own && Errors.from(own).equals(failure)) {
            return own.getResponse();
        }
        // One that lies deeper may be a supplier's answer to our own client, whose status is not our caller's.
        return null;
    }

    private static void adopt(Response own, ContainerResponseContext response) {
        response.setStatusInfo(own.getStatusInfo());
        response.setEntity(own.getEntity());
        response.getHeaders().putAll(own.getHeaders());
    }

    private static void write(ProblemResponse answer, ContainerResponseContext response) {
        boolean meantForSuccess = response.getStatus() < 400;
        response.getHeaders()
                .keySet()
                .retainAll(KeptHeaders.of(response.getStringHeaders(), meantForSuccess)
                        .keySet());
        response.setStatus(answer.status());
        response.setEntity(answer.body());
        answer.headers().forEach((name, values) -> {
            if (name.equalsIgnoreCase(HttpHeaders.VARY)
                    || !response.getHeaders().containsKey(name)) {
                values.forEach(value -> response.getHeaders().add(name, value));
            }
        });
    }
}
