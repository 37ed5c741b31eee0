package dev.errata.jakarta.rest;

import dev.errata.ErrException;
import dev.errata.Errors;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;

/** Makes a thrown failure look like a returned one, for {@link AnsweringFilter}, which also has the request. */
final class FailureMapper {
    private FailureMapper() {}

    private static Response responseFor(Throwable thrown) {
        return Response.serverError().entity(Errors.from(thrown)).build();
    }

    /** It is nearer than an application's mapper for {@code Exception}, which therefore does not take a carrier. */
    static final class OfCarriers implements ExceptionMapper<ErrException> {
        @Override
        public Response toResponse(ErrException carrier) {
            return responseFor(carrier);
        }
    }

    static final class OfOthers implements ExceptionMapper<Throwable> {
        @Override
        public Response toResponse(Throwable thrown) {
            return responseFor(thrown);
        }
    }
}
