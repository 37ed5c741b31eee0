package dev.errata.internal.spring.aot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errata.internal.http.Json;
import dev.errata.internal.spring.flux.BootStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.aot.hint.TypeReference;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;

/** Registers what Errata finds by name, proxies, or reads by reflection. */
final class ErrataHints implements RuntimeHintsRegistrar {
    private static final String CATALOGUES = "META-INF/errata/*.json";

    /** Without its hint, a class that is there would seem absent, and the starter's defaults would be off. */
    private static final List<String> PROBED = List.of(
            "com.fasterxml.jackson.databind.ObjectMapper",
            "dev.errata.starter.ErrataStarter",
            "jakarta.servlet.ServletException",
            "jakarta.validation.ConstraintViolationException",
            "java.sql.SQLException",
            "org.slf4j.MDC",
            "org.springframework.http.HttpEntity",
            "org.springframework.web.reactive.function.client.WebClient",
            "reactor.core.publisher.Mono",
            "tools.jackson.databind.ObjectMapper");

    private static final List<String> PROXIED = List.of(
            "org.springframework.web.client.RestClient",
            "org.springframework.web.client.RestClient$Builder",
            "org.springframework.web.client.RestClient$RequestBodyUriSpec",
            "org.springframework.web.client.RestClient$ResponseSpec",
            "org.springframework.web.client.support.RestClientHttpServiceGroupConfigurer",
            "org.springframework.web.reactive.function.client.ClientResponse",
            "org.springframework.web.service.invoker.HttpExchangeAdapter",
            "org.springframework.web.service.invoker.ReactorHttpExchangeAdapter",
            "org.springframework.web.service.registry.HttpServiceGroupConfigurer$ProxyFactoryCallback");

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        PROBED.forEach(name -> hints.reflection().registerType(TypeReference.of(name)));
        BootStatus.ERROR_ATTRIBUTES.forEach(
                name -> hints.reflection().registerType(TypeReference.of(name), MemberCategory.INVOKE_PUBLIC_METHODS));
        for (String name : PROXIED) {
            if (ClassUtils.isPresent(name, loader)) {
                Class<?> type = ClassUtils.resolveClassName(name, loader);
                hints.proxies().registerJdkProxy(type);
                hints.reflection().registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS);
            }
        }
        hints.resources().registerPattern(CATALOGUES);
        try {
            for (Resource file :
                    new PathMatchingResourcePatternResolver(loader).getResources("classpath*:" + CATALOGUES)) {
                if (Json.readObject(file.getContentAsString(UTF_8)).get("class") instanceof String name
                        && ClassUtils.isPresent(name, loader)) {
                    registerDomain(ClassUtils.resolveClassName(name, loader), hints.reflection());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the catalogues " + CATALOGUES, e);
        }
    }

    /** The runtime finds an exception's record by name, among the classes that are nested in the generated one. */
    private static void registerDomain(Class<?> generated, ReflectionHints hints) {
        Set<Type> visited = new HashSet<>();
        for (Class<?> nested : generated.getDeclaredClasses()) {
            hints.registerType(nested);
            registerRecordsIn(ResolvableType.forClass(nested), hints, visited);
        }
    }

    /** The runtime reads each record in an error's fields, and looks for {@code @Sensitive} on its interfaces too. */
    private static void registerRecordsIn(ResolvableType type, ReflectionHints hints, Set<Type> visited) {
        if (!visited.add(type.getType())) {
            return;
        }
        Class<?> plain = type.toClass();
        Stream<Type> inside = Stream.empty();
        if (plain.isRecord()) {
            registerWithSupertypes(plain, hints);
            inside = Stream.of(plain.getRecordComponents()).map(RecordComponent::getGenericType);
        } else if (plain.isSealed()) {
            inside = Stream.of(plain.getPermittedSubclasses());
        }
        Stream.concat(inside.map(ResolvableType::forType), Stream.of(type.getGenerics()))
                .forEach(next -> registerRecordsIn(next, hints, visited));
    }

    /** Lets the methods of a type and of all its supertypes be listed and called. */
    static void registerWithSupertypes(@Nullable Class<?> type, ReflectionHints hints) {
        if (type == null || type.getName().startsWith("java.")) {
            return;
        }
        hints.registerType(type, MemberCategory.INVOKE_DECLARED_METHODS);
        registerWithSupertypes(type.getSuperclass(), hints);
        Stream.of(type.getInterfaces()).forEach(parent -> registerWithSupertypes(parent, hints));
    }
}
