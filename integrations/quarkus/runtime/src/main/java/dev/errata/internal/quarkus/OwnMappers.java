package dev.errata.internal.quarkus;

import dev.errata.internal.edge.Chain;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.RuntimeExceptionMapper;
import org.jboss.resteasy.reactive.server.mapping.RuntimeResource;

/** The application's own exception mappers that serve one request. */
record OwnMappers(ResteasyReactiveRequestContext request) {
    /** Whether Quarkus would give the exception to one of them, and not to one that it has built in. */
    @SuppressWarnings("unchecked") // The class is the exception's own.
    boolean take(Throwable thrown) {
        var chosen = request.getDeployment()
                .getExceptionMapper()
                .getExceptionMapper((Class<Throwable>) thrown.getClass(), request, thrown);
        return chosen != null && !chosen.getValue().getClass().getName().startsWith("io.quarkus.");
    }

    /** Returns the exception in a failure with a lead for which one of them is meant. A catch-all is meant for none. */
    Optional<Throwable> handledIn(Chain failure) {
        return failure.forHandlers()
                .filter(thrown ->
                        classNamedFor(thrown).filter(failure::isMeantBy).isPresent() && take(thrown))
                .findFirst();
    }

    /** The mappers in the resource's class come before all others, and in each group the nearest class wins. */
    private Optional<Class<?>> classNamedFor(Throwable thrown) {
        Stream<Map<?, ?>> groups = Stream.concat(
                Stream.ofNullable(request.getTarget()).map(RuntimeResource::getClassExceptionMappers),
                Stream.of(RuntimeExceptionMapper.getMappers()));
        return groups.filter(Objects::nonNull)
                .flatMap(mappers -> Stream.<Class<?>>iterate(thrown.getClass(), Objects::nonNull, Class::getSuperclass)
                        .filter(mappers::containsKey))
                .findFirst();
    }
}
