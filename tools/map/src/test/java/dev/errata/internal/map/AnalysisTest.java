package dev.errata.internal.map;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.internal.map.FailureMap.Endpoint;
import dev.errata.internal.map.FailureMap.Failure;
import dev.errata.internal.map.input.BadInputException;
import dev.errata.internal.map.input.ClassFile;
import dev.errata.internal.map.input.Program;
import dev.errata.internal.openapi.CatalogueFile;
import dev.errata.internal.openapi.CataloguedError;
import fixtures.Answers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each package under {@code fixtures} is a small application, whose handlers say what the map must give them. */
class AnalysisTest {
    private static final Path CLASSES = Path.of("target/test-classes");

    private static List<Endpoint> endpointsOf(String application) throws IOException {
        List<ClassFile> classes = new ArrayList<>();
        try (Stream<Path> files = Files.list(CLASSES.resolve("fixtures/" + application))) {
            for (Path file : files.toList()) {
                classes.add(new ClassFile(file.toString(), Files.readAllBytes(file)));
            }
        }
        Path catalogue = CLASSES.resolve("META-INF/errata/" + application + ".json");
        List<CataloguedError> errors =
                Files.exists(catalogue) ? CatalogueFile.read(catalogue.toUri().toURL()) : List.of();
        return new Analysis(new Program(classes, List.of(), errors)).map().endpoints();
    }

    private static String textOf(Failure failure) {
        return Objects.toString(failure.status().code(), "?") + " "
                + (failure.error() != null
                        ? failure.error().name()
                        : failure.exception().replaceFirst(".*[.$]", ""));
    }

    static Stream<Arguments> handlers() throws IOException {
        List<Arguments> all = new ArrayList<>();
        for (String application : List.of("calls", "statuses", "declared", "rest")) {
            endpointsOf(application).forEach(endpoint -> all.add(Arguments.of(endpoint.handler(), endpoint)));
        }
        assertThat(all).hasSize(29);
        return all.stream();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("handlers")
    void aHandlerHasTheFailuresThatItStatesAndNoOthers(String handler, Endpoint endpoint)
            throws ClassNotFoundException {
        String[] names = handler.split("#", -1);
        Answers stated = Stream.of(Class.forName(names[0]).getDeclaredMethods())
                .filter(method -> method.getName().equals(names[1]))
                .findFirst()
                .orElseThrow()
                .getAnnotation(Answers.class);

        assertThat(endpoint.failures()).map(AnalysisTest::textOf).containsExactly(stated.value());
    }

    @Test
    void mappingsAreInheritedAndComposedAndEachControllerHasItsOwnFailures() throws IOException {
        assertThat(endpointsOf("routes"))
                .map(endpoint -> endpoint.method() + " " + endpoint.path() + " "
                        + endpoint.failures().stream().map(AnalysisTest::textOf).toList())
                .containsExactly(
                        "GET /books [500 IllegalStateException]",
                        "GET /books/all [500 IllegalStateException]",
                        "PUT /books/{id} [500 IllegalArgumentException]",
                        "GET /pens/ []",
                        "GET /pens/all []",
                        "ANY /pens/any []",
                        "POST /pens/refill []");
        assertThat(endpointsOf("rest")).map(Endpoint::path).containsExactly("/shelves", "/shelves/{id}");
    }

    @Test
    void aChainGivesTheFileAndLineOfEachCall() throws IOException {
        List<String> source = Files.readAllLines(Path.of("src/test/java/fixtures/calls/Calls.java"));
        Endpoint command = endpointsOf("calls").stream()
                .filter(one -> one.path().equals("/command"))
                .findFirst()
                .orElseThrow();

        assertThat(command.failures().get(0).calls())
                .map(step -> step.file() + " " + step.method() + " "
                        + source.get(step.line() - 1).strip())
                .containsExactly("Calls.java command bus.send(new First());", "Calls.java run throw new A();");
    }

    @Test
    void aDamagedByteGivesAMapOrAMessageThatNamesTheFile() throws IOException {
        byte[] whole = Files.readAllBytes(CLASSES.resolve("fixtures/calls/Calls.class"));
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 1_500; i++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            try {
                new Analysis(new Program(List.of(new ClassFile("shop.jar!Calls.class", bytes)), List.of(), List.of()))
                        .map();
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("shop.jar!Calls.class");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
