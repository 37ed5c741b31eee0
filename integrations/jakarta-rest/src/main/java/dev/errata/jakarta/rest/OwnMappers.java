package dev.errata.jakarta.rest;

import dev.errata.internal.edge.Adoptions;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Providers;
import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the application's own exception mappers. Jakarta REST cannot say which mapper made a response. */
final class OwnMappers {
    private OwnMappers() {}

    /** Returns the mapper for the adopted exception, unless it is just the one for a catch-all class above it. */
    @SuppressWarnings("unchecked") // Both classes are the exception's.
    static @Nullable ExceptionMapper<Throwable> meantFor(Throwable adopted, Providers providers) {
        Class<?> general = adopted.getClass();
        while (Adoptions.singlesOut(general, adopted.getClass())) {
            general = general.getSuperclass();
        }
        ExceptionMapper<Throwable> nearest = providers.getExceptionMapper((Class<Throwable>) adopted.getClass());
        ExceptionMapper<Throwable> catchAll = providers.getExceptionMapper((Class<Throwable>) general);
        return nearest == null || (catchAll != null && catchAll.getClass() == nearest.getClass()) ? null : nearest;
    }

    /** Returns the classes of exception that they name. */
    static Stream<Class<?>> exceptionsIn(Configuration configuration) {
        return methodsIn(configuration).map(method -> method.getParameterTypes()[0]);
    }

    static boolean hasCatchAll(Configuration configuration) {
        return methodsIn(configuration)
                .filter(method ->
                        !method.isBridge() && !FailureMapper.class.isAssignableFrom(method.getDeclaringClass()))
                .anyMatch(method -> Adoptions.isCatchAll(method.getParameterTypes()[0]));
    }

    private static Stream<Method> methodsIn(Configuration configuration) {
        return Stream.concat(
                        configuration.getClasses().stream(),
                        configuration.getInstances().stream().map(Object::getClass))
                .filter(ExceptionMapper.class::isAssignableFrom)
                .filter(type -> !type.getName().matches("(org\\.glassfish\\.jersey|com\\.fasterxml\\.jackson)\\..*"))
                .flatMap(type -> Stream.of(type.getMethods()))
                .filter(method -> method.getName().equals("toResponse") && method.getParameterCount() == 1);
    }
}
