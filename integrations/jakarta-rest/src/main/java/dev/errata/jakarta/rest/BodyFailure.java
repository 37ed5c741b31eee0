package dev.errata.jakarta.rest;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.util.Optional;

/** Notes why a request's body could not be read. The same exception from anywhere else is not the client's fault. */
final class BodyFailure implements ReaderInterceptor {
    private static final String PROPERTY = BodyFailure.class.getName();

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        try {
            return context.proceed();
        } catch (IOException | RuntimeException unreadable) {
            context.setProperty(PROPERTY, unreadable);
            throw unreadable;
        }
    }

    static Optional<Throwable> of(ContainerRequestContext request) {
        return Optional.ofNullable((Throwable) request.getProperty(PROPERTY));
    }

    /** Returns the failure if Jackson's stock mappers answered it, which they do with the exception's own text. */
    static Optional<Throwable> echoedIn(
            ContainerResponseContext response, ContainerRequestContext request, Configuration configuration) {
        return of(request)
                .filter(thrown -> response.getEntity() instanceof String text && text.equals(thrown.getMessage()))
                .filter(thrown -> OwnMappers.exceptionsIn(configuration)
                        .noneMatch(named -> named.isInstance(thrown) && !named.isAssignableFrom(IOException.class)));
    }
}
