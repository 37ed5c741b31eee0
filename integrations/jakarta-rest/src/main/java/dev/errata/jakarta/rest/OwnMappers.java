package dev.errata.jakarta.rest;

import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.stream.Stream;

/** Finds the application's own exception mappers. Jakarta REST cannot say which mapper made a response. */
final class OwnMappers {
    private OwnMappers() {}

    /** Returns the classes of exception that they name. */
    static Stream<Class<?>> exceptionsIn(Configuration configuration) {
        return Stream.concat(
                        configuration.getClasses().stream(),
                        configuration.getInstances().stream().map(Object::getClass))
                .filter(ExceptionMapper.class::isAssignableFrom)
                .filter(type -> !type.getName().matches("(org\\.glassfish\\.jersey|com\\.fasterxml\\.jackson)\\..*"))
                .flatMap(type -> Stream.of(type.getMethods()))
                .filter(method -> method.getName().equals("toResponse") && method.getParameterCount() == 1)
                .map(method -> method.getParameterTypes()[0]);
    }
}
