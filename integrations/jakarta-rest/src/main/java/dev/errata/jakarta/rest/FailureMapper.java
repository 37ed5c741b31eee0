package dev.errata.jakarta.rest;

import dev.errata.ErrException;
import dev.errata.Errors;
import jakarta.validation.ValidationException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Providers;
import org.jspecify.annotations.Nullable;

/** Makes a thrown failure look like a returned one, for {@link AnsweringFilter}, which also has the request. */
abstract class FailureMapper {
    /** The type is stated so that the framework does not negotiate one, which could fail. */
    static Response responseFor(Throwable thrown) {
        return Response.serverError()
                .type("application/problem+json")
                .entity(Errors.from(thrown))
                .build();
    }

    /** It is nearer than an application's mapper for {@code Exception}, which therefore does not take a carrier. */
    static final class OfCarriers extends FailureMapper implements ExceptionMapper<ErrException> {
        @Override
        public Response toResponse(ErrException carrier) {
            return responseFor(carrier);
        }
    }

    /** It takes the place of Jersey's own, whose answer does not say what was wrong. */
    static final class OfViolations extends FailureMapper implements ExceptionMapper<ValidationException> {
        @Override
        public Response toResponse(ValidationException invalid) {
            return responseFor(invalid);
        }
    }

    static final class OfOthers extends FailureMapper implements ExceptionMapper<Throwable> {
        @Context
        private @Nullable Providers providers;

        /** Jersey looks under a future's exception only if no mapper takes that, so this one must look for it. */
        @Override
        @SuppressWarnings("unchecked") // The mapper is one for the cause's class.
        public Response toResponse(Throwable thrown) {
            Throwable cause = RestFramework.underFutures(thrown);
            if (cause instanceof WebApplicationException own
                    && own.getResponse().hasEntity()) {
                return own.getResponse();
            }
            ExceptionMapper<Throwable> nearer = cause.equals(thrown) || providers == null
                    ? null
                    : providers.getExceptionMapper((Class<Throwable>) cause.getClass());
            return nearer == null || nearer instanceof FailureMapper ? responseFor(thrown) : nearer.toResponse(cause);
        }
    }
}
