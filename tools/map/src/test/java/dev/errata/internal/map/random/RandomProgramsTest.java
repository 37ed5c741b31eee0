package dev.errata.internal.map.random;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.internal.map.Analysis;
import dev.errata.internal.map.FailureMap.Endpoint;
import dev.errata.internal.map.FailureMap.Failure;
import dev.errata.internal.map.Javac;
import dev.errata.internal.map.input.Inputs;
import dev.errata.internal.map.input.Program;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.stereotype.Service;
import org.springframework.web.bind.annotation.RestController;

/** Compares the maps of random programs with what the programs throw when they run. */
class RandomProgramsTest {
    private static final int PROGRAMS = Integer.getInteger("programs", 12);
    private static final int WIRINGS = 20;
    private static final int RUNS_PER_WIRING = 50;

    /** The handler's package names the seed. */
    private record Outcome(String handler, Set<String> provoked, Set<String> listed) {}

    private static final List<Outcome> OUTCOMES = new ArrayList<>();

    @BeforeAll
    static void compileMapAndRun(@TempDir Path folder) throws Exception {
        Path classes = folder.resolve("classes");
        Map<String, String> sources = new HashMap<>();
        for (int seed = 0; seed < PROGRAMS; seed++) {
            sources.put("seed" + seed + "/Api.java", RandomProgram.sourceOf("seed" + seed, seed));
        }
        Javac.compile(sources, classes, "-proc:none", "-nowarn");
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, Dice.class.getClassLoader())) {
            for (int seed = 0; seed < PROGRAMS; seed++) {
                Program program =
                        Inputs.read(List.of(classes.resolve("seed" + seed)), List.of(), List.of(), place -> {});
                Analysis analysis = new Analysis(program);
                List<Object> beans = beansOf(analysis, loader);
                for (Endpoint endpoint : analysis.map().endpoints()) {
                    Set<String> listed =
                            endpoint.failures().stream().map(Failure::exception).collect(toSet());
                    OUTCOMES.add(new Outcome(endpoint.handler(), provoke(endpoint, beans, new Random(seed)), listed));
                }
            }
        }
    }

    private static List<Object> beansOf(Analysis analysis, ClassLoader loader) throws ReflectiveOperationException {
        List<Object> beans = new ArrayList<>();
        for (String name : analysis.classes().given().stream()
                .map(type -> type.name().replace('/', '.'))
                .toList()) {
            Class<?> type = loader.loadClass(name);
            if (type.isAnnotationPresent(Service.class) || type.isAnnotationPresent(RestController.class)) {
                Constructor<?> constructor = type.getDeclaredConstructor();
                constructor.setAccessible(true);
                beans.add(constructor.newInstance());
            }
        }
        return beans;
    }

    private static Set<String> provoke(Endpoint endpoint, List<Object> beans, Random random)
            throws ReflectiveOperationException {
        String[] names = endpoint.handler().split("#", 2);
        Object controller = beans.stream()
                .filter(bean -> bean.getClass().getName().equals(names[0]))
                .findFirst()
                .orElseThrow();
        Method handler = controller.getClass().getMethod(names[1]);
        handler.setAccessible(true);
        Set<String> thrown = new TreeSet<>();
        for (int wiring = 0; wiring < WIRINGS; wiring++) {
            wire(beans, random);
            for (int run = 0; run < RUNS_PER_WIRING; run++) {
                Dice.startRun(random);
                try {
                    handler.invoke(controller);
                } catch (InvocationTargetException failure) {
                    thrown.add(failure.getCause().getClass().getName());
                }
            }
        }
        return thrown;
    }

    /** Gives each field any one of the beans that fit it. */
    private static void wire(List<Object> beans, Random random) throws IllegalAccessException {
        for (Object bean : beans) {
            for (Class<?> type = bean.getClass(); type != Object.class; type = type.getSuperclass()) {
                for (Field field : type.getDeclaredFields()) {
                    List<Object> fitting =
                            beans.stream().filter(field.getType()::isInstance).toList();
                    field.setAccessible(true);
                    field.set(bean, fitting.get(random.nextInt(fitting.size())));
                }
            }
        }
    }

    @Test
    void everyFailureThatARunProvokesIsInTheMap() {
        assertThat(OUTCOMES).hasSize(PROGRAMS * RandomProgram.ENDPOINTS);
        assertThat(OUTCOMES.stream()
                        .flatMap(outcome -> outcome.provoked().stream()
                                .filter(exception -> !outcome.listed().contains(exception))
                                .map(exception -> outcome.handler() + " lacks " + exception)))
                .isEmpty();
    }

    @Test
    void mostFailuresInTheMapAreProvoked() {
        double provoked =
                OUTCOMES.stream().mapToInt(outcome -> outcome.provoked().size()).sum();
        int listed =
                OUTCOMES.stream().mapToInt(outcome -> outcome.listed().size()).sum();
        // Some paths are too rare for the runs to take, so even an exact map would not reach 1.
        assertThat(provoked / listed).isGreaterThan(0.6);
        assertThat(provoked / (OUTCOMES.size() * RandomProgram.EXCEPTIONS))
                .as("the share for a map that lists everything")
                .isLessThan(0.25);
    }
}
