package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.aot.hint.MemberCategory.INVOKE_DECLARED_METHODS;
import static org.springframework.aot.hint.MemberCategory.INVOKE_PUBLIC_METHODS;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.proxies;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.reflection;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.resource;

import dev.errata.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.aot.generate.ClassNameGenerator;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.TypeReference;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.http.ResponseEntity;
import org.springframework.javapoet.ClassName;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.client.RestClient;

/** Spring 7 renamed a class that this needs. The sample service is processed ahead of time on Boot 4. */
class BootThreeHintsTest {
    private static RuntimeHints hints;

    record Parcel(String label) {}

    interface Tracking {
        Result<?> find();
    }

    abstract static class Depot<T> implements Tracking {
        @Override
        @GetMapping("/parcel")
        public Result<ResponseEntity<List<T>>> find() {
            return Result.ok(ResponseEntity.ok(List.of()));
        }
    }

    @Controller
    static class Parcels extends Depot<Parcel> {}

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Service {}

    @BeforeAll
    static void processAheadOfTime() {
        var generation = new DefaultGenerationContext(
                new ClassNameGenerator(ClassName.get(Service.class)), new InMemoryGeneratedFiles());
        try (var context = new AnnotationConfigApplicationContext()) {
            context.register(Service.class, Parcels.class);
            new ApplicationContextAotGenerator().processAheadOfTime(context, generation);
        }
        hints = generation.getRuntimeHints();
    }

    @Test
    void everyClassThatTheSourceProbesForCanBeFound() throws IOException {
        Pattern probe = Pattern.compile("\\b(?:has|isPresent)\\(\\s*\"([a-z]+\\.[\\w.$]+)\"");
        List<String> names = new ArrayList<>();
        for (String module : List.of("../spring", "../http", "../../runtime")) {
            try (Stream<Path> files = Files.walk(Path.of(module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    probe.matcher(Files.readString(file)).results().forEach(found -> names.add(found.group(1)));
                }
            }
        }

        assertThat(names)
                .contains("dev.errata.starter.ErrataStarter", "java.sql.SQLException")
                .allMatch(name -> reflection().onType(TypeReference.of(name)).test(hints), "is listed in ErrataHints");
    }

    @Test
    void theClientsCanBeProxied() {
        for (Class<?> type : List.of(RestClient.class, RestClient.Builder.class)) {
            assertThat(proxies().forInterfaces(type)).accepts(hints);
            assertThat(reflection().onType(type).withMemberCategory(INVOKE_PUBLIC_METHODS))
                    .accepts(hints);
        }
    }

    @Test
    void errorsAndTheRecordsInTheirFieldsCanBeRead() {
        assertThat(resource().forResource("META-INF/errata/shipping.json")).accepts(hints);
        assertThat(reflection().onType(ShippingErrors.UndeliverableException.class))
                .accepts(hints);
        assertThat(List.of(
                        ShippingErrors.UndeliverableError.class,
                        Shipping.Undeliverable.class,
                        Shipping.Route.class,
                        Shipping.Door.class,
                        Shipping.Stop.class))
                .allMatch(type -> reflection()
                        .onType(type)
                        .withMemberCategory(INVOKE_DECLARED_METHODS)
                        .test(hints));
    }

    @Test
    void aBodyInAResultCanBeWritten() {
        assertThat(hints.reflection().getTypeHint(Parcel.class).methods())
                .anyMatch(method -> method.getName().equals("label"));
    }

    @Test
    void theMethodsThatAControllerOverridesCanBeRead() {
        assertThat(reflection().onType(Tracking.class).withMemberCategory(INVOKE_DECLARED_METHODS))
                .accepts(hints);
    }
}
