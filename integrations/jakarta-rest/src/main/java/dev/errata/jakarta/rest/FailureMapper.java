package dev.errata.jakarta.rest;

import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Policy;
import jakarta.validation.ValidationException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Providers;
import org.jspecify.annotations.Nullable;

/** Makes a thrown failure look like a returned one, for {@link AnsweringFilter}, which also has the request. */
abstract class FailureMapper {
    @Context
    @Nullable
    Providers providers;

    /** Whether an adopted exception decides the answer, since no status was chosen around it. */
    static boolean isAdopted(Chain failure) {
        return failure.adoptedLead().isPresent()
                && Policy.leadDecides(failure, WebApplicationException.class::isInstance);
    }

    /** Whether a search by class can find this mapper in the place of one of the application's. */
    boolean hidesAnother() {
        return false;
    }

    /** The application's mapper for an adopted exception comes first, also when that is under another. */
    final Response answer(Throwable thrown) {
        Chain failure = new Chain(thrown);
        Throwable adopted = isAdopted(failure) ? failure.adoptedLead().orElseThrow() : null;
        ExceptionMapper<Throwable> own =
                adopted == null || providers == null ? null : OwnMappers.meantFor(adopted, providers);
        return adopted == null || own == null || own instanceof FailureMapper
                ? responseFor(thrown)
                : own.toResponse(adopted);
    }

    /** The type is stated so that the framework does not negotiate one, which could fail. */
    private static Response responseFor(Throwable thrown) {
        return Response.serverError()
                .type("application/problem+json")
                .entity(Errors.from(thrown))
                .build();
    }

    /** It is nearer than an application's mapper for {@code Exception}, which therefore does not take a carrier. */
    static final class OfCarriers extends FailureMapper implements ExceptionMapper<ErrException> {
        @Override
        public Response toResponse(ErrException carrier) {
            return answer(carrier);
        }
    }

    /** It takes the place of Jersey's own, whose answer does not say what was wrong. */
    static final class OfViolations extends FailureMapper implements ExceptionMapper<ValidationException> {
        @Override
        public Response toResponse(ValidationException invalid) {
            return answer(invalid);
        }
    }

    static final class OfOthers extends FailureMapper implements ExceptionMapper<Throwable> {
        /** Jersey looks under a future's exception only if no mapper takes that, so this one must look for it. */
        @Override
        @SuppressWarnings("unchecked") // The mapper is one for the cause's class.
        public Response toResponse(Throwable thrown) {
            if (isAdopted(new Chain(thrown))) {
                return answer(thrown);
            }
            Throwable cause = RestFramework.underFutures(thrown);
            if (cause instanceof WebApplicationException own
                    && own.getResponse().hasEntity()) {
                return own.getResponse();
            }
            ExceptionMapper<Throwable> nearer = cause.equals(thrown) || providers == null
                    ? null
                    : providers.getExceptionMapper((Class<Throwable>) cause.getClass());
            return nearer == null || (nearer instanceof FailureMapper ours && !ours.hidesAnother())
                    ? responseFor(thrown)
                    : nearer.toResponse(cause);
        }
    }
}
