package dev.errata.internal.quarkus.deployment;

import io.quarkus.resteasy.reactive.server.deployment.ResteasyReactiveResourceMethodEntriesBuildItem.Entry;
import jakarta.enterprise.inject.spi.DeploymentException;
import java.util.stream.Stream;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.MethodInfo;

/** Has Quarkus choose the writer of a {@code Result<T>}, and the type that it is given, as it would for {@code T}. */
record ResultMethods(IndexView index) {
    private static final String JACKSON = "io.quarkus.resteasy.reactive.jackson.";

    void correct(Entry endpoint) {
        String declared = endpoint.getResourceMethod().getReturnType();
        String written = ReturnTypes.withoutResults(declared);
        if (!written.equals(declared)) {
            checkSecureFields(endpoint.getMethodInfo(), endpoint.getActualClassInfo());
            endpoint.getResourceMethod().setReturnType(written);
        }
    }

    /** Quarkus looks for such fields in the declared type alone, and would send them to any client. */
    private void checkSecureFields(MethodInfo method, ClassInfo resource) {
        boolean stated = Stream.of("EnableSecureSerialization", "DisableSecureSerialization")
                .anyMatch(
                        name -> method.hasAnnotation(JACKSON + name) || resource.hasDeclaredAnnotation(JACKSON + name));
        if (!stated && !index.getAnnotations(JACKSON + "SecureField").isEmpty()) {
            throw new DeploymentException("put @EnableSecureSerialization on " + resource.name() + "#" + method.name()
                    + " or its class: Quarkus does not look for a @SecureField inside a Result");
        }
    }
}
