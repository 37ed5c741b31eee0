package dev.errata.jakarta.rest;

import static java.util.Objects.requireNonNull;

import dev.errata.internal.edge.Chain;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.glassfish.jersey.spi.ExceptionMappers;
import org.glassfish.jersey.spi.ExtendedExceptionMapper;
import org.jspecify.annotations.Nullable;

/**
 * Takes adopted exceptions before an application's catch-all mapper, and declines all others, which only Jersey lets a
 * mapper do. Priority decides only between mappers for one class, so there is one of these for each such class.
 */
abstract class AdoptedMapper<E extends Throwable> extends FailureMapper implements ExtendedExceptionMapper<E> {
    @Context
    private @Nullable ExceptionMappers mappers;

    static void registerAll(FeatureContext context) {
        List.of(new OfThrowable(), new OfException(), new OfUnchecked(), new OfStatus())
                .forEach(mapper -> context.register(mapper, 1));
    }

    @Override
    boolean hidesAnother() {
        return true;
    }

    @Override
    public boolean isMappable(E thrown) {
        return isAdopted(new Chain(thrown));
    }

    /** Whoever looks a mapper up by class may get this one for any exception, and must reach the one that it hides. */
    @Override
    public Response toResponse(E thrown) {
        return isMappable(thrown)
                ? answer(thrown)
                : requireNonNull(mappers).findMapping(thrown).toResponse(thrown);
    }

    static final class OfThrowable extends AdoptedMapper<Throwable> {}

    static final class OfException extends AdoptedMapper<Exception> {}

    static final class OfUnchecked extends AdoptedMapper<RuntimeException> {}

    static final class OfStatus extends AdoptedMapper<WebApplicationException> {}
}
