package dev.errata.internal.quarkus.deployment;

import static java.util.stream.Collectors.groupingBy;

import dev.errata.internal.input.ResourceMethods;
import io.smallrye.openapi.runtime.util.JandexUtil;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.models.Operation;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.JandexReflection;
import org.jboss.jandex.MethodInfo;

/** Finds the method of an operation, by the mark that Quarkus leaves on it for a filter of its own. */
final class ScannedMethods {
    private static final String MARK = "x-quarkus-openapi-method-ref";

    private final IndexView index;

    /** A mark begins with its class's hash, and an underscore follows. */
    private final Map<String, List<ClassInfo>> byHash;

    /** A method as the index has it, and as the resource's class implements it. */
    record Scanned(MethodInfo indexed, Method method) {}

    ScannedMethods(IndexView index) {
        this.index = index;
        this.byHash = index.getKnownClasses().stream().collect(groupingBy(type -> "m" + type.hashCode()));
    }

    Optional<Scanned> of(Operation operation) {
        if (!(operation.getExtension(MARK) instanceof String mark)) {
            return Optional.empty();
        }
        return byHash.getOrDefault(mark.split("_", 2)[0], List.of()).stream()
                .flatMap(resource -> marked(resource, mark))
                .findFirst();
    }

    private Stream<Scanned> marked(ClassInfo resource, String mark) {
        Class<?> loaded = JandexReflection.loadClass(resource);
        return ResourceMethods.typesOf(loaded)
                .flatMap(type -> Stream.ofNullable(index.getClassByName(type)))
                .flatMap(type -> type.methods().stream())
                .filter(method -> mark.equals(JandexUtil.createUniqueMethodReference(resource, method)))
                .flatMap(method -> implementationOf(method, loaded).map(found -> new Scanned(method, found)).stream());
    }

    private static Optional<Method> implementationOf(MethodInfo method, Class<?> resource) {
        Class<?>[] parameters = method.parameterTypes().stream()
                .map(JandexReflection::loadRawType)
                .toArray(Class<?>[]::new);
        try {
            return Optional.of(resource.getMethod(method.name(), parameters));
        } catch (NoSuchMethodException notPublic) {
            return Optional.empty();
        }
    }
}
