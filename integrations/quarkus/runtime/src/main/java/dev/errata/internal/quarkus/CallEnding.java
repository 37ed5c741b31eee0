package dev.errata.internal.quarkus;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Result;
import dev.errata.http.ProblemReader;
import dev.errata.internal.client.ClientMethod;
import dev.errata.internal.client.ResultType;
import dev.errata.internal.edge.BodyFormat;
import jakarta.ws.rs.core.GenericType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.ClientWebApplicationException;
import org.jboss.resteasy.reactive.client.handlers.ClientResponseCompleteRestHandler;
import org.jboss.resteasy.reactive.client.impl.RestClientRequestContext;
import org.jboss.resteasy.reactive.client.spi.ClientRestHandler;
import org.jboss.resteasy.reactive.common.jaxrs.ResponseImpl;

/**
 * Ends one call of a REST client, after the application's filters and mappers have had their say. The MicroProfile API
 * has no such place, and no way to turn a failure into a value, so this becomes the last of Quarkus's own handlers.
 */
record CallEnding(ClientMethod method, boolean givesResult) {
    /** Each call has its own arrays of handlers: one for a success, and two for a failure. */
    static void install(RestClientRequestContext call, ClientMethod method) {
        Optional<Type> value = ResultType.valueOf(call.getResponseType().getType());
        CallEnding ending = new CallEnding(method, value.isPresent());
        value.ifPresent(type -> {
            call.setResponseType(new GenericType<>(type == Void.class ? void.class : type));
            setLast(call.getHandlers(), CallEnding::succeed);
        });
        setLast(call.getAbortHandlerChain(), ending::fail);
        setLast(call.getAbortHandlerChainWithoutResponseFilters(), ending::fail);

        // Mappers run among the filters of a failed call, and what they throw would skip its other handlers.
        ClientRestHandler catchNext = failed -> {
            failed.setAbortHandlerChain(failed.getAbortHandlerChainWithoutResponseFilters());
            failed.setAbortHandlerChainStarted(false);
        };
        call.setAbortHandlerChain(Stream.concat(Stream.of(catchNext), Stream.of(call.getAbortHandlerChain()))
                .toArray(ClientRestHandler[]::new));
    }

    private static void setLast(ClientRestHandler[] handlers, ClientRestHandler last) {
        handlers[handlers.length - 1] = last;
    }

    private static void succeed(RestClientRequestContext call) throws IOException {
        Response response = ClientResponseCompleteRestHandler.mapToResponse(call, true);
        complete(call, Response.fromResponse(response).entity(Result.ok(response.getEntity())));
    }

    private void fail(RestClientRequestContext call) {
        Throwable thrown = withReceivedError(call.getThrowable());
        if (givesResult && thrown instanceof Exception) {
            complete(call, Response.serverError().entity(method.failureFor(thrown)));
        } else {
            call.getResult().completeExceptionally(method.exceptionFor(thrown));
        }
    }

    private static void complete(RestClientRequestContext call, Response.ResponseBuilder response) {
        call.getResult().complete((ResponseImpl) response.build());
    }

    /** Quarkus's exception cannot be given a cause, so it is made again. */
    private static Throwable withReceivedError(Throwable thrown) {
        if (!(thrown instanceof ClientWebApplicationException refused)
                || refused.getResponse().getStatus() < 400
                || Errors.lead(thrown).isPresent()) {
            return thrown;
        }
        Response response = refused.getResponse();
        BodyFormat<?> body = Setup.current().edge().renderer().format();
        Err received = ProblemReader.read(
                        response.getStatus(),
                        response::getHeaderString,
                        peek(response),
                        body == null ? null : body.format())
                .toErr();
        Err cause = received.causedBy(refused.getCause());
        return new ClientWebApplicationException(refused.getMessage(), cause.toException(), response);
    }

    /** Leaves the body to be read again. One that has not yet arrived is passed over, since this may be the event loop. */
    private static byte[] peek(Response response) {
        InputStream body = response instanceof ResponseImpl own ? own.getEntityStream() : null;
        if (body == null || !body.markSupported()) {
            return new byte[0];
        }
        try {
            body.reset();
            byte[] start = body.readNBytes(ProblemReader.BODY_LIMIT + 1);
            body.reset();
            return start;
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }
}
