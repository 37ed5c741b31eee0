package dev.errata.processor;

import static dev.errata.processor.Sources.file;
import static dev.errata.processor.Sources.javac;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs random methods, and compares the leads that come out with those that were inferred. */
@Tag("large")
class RandomFailsTest {
    private static final int METHODS = 60;
    private static final Pattern ADVICE = Pattern.compile("\\[errata:missing-fails] add @Fails\\((.*)\\) to (m\\d+)");

    private static final String RUNNER = """
            class Dice {
                static final Random RANDOM = new Random(1);
                static int left;
                static boolean roll() { return left-- > 0 && RANDOM.nextBoolean(); }
                static Set<String> leadsOf(Supplier<Err> method) {
                    Set<String> leads = new TreeSet<>();
                    for (int i = 0; i < 300; i++) {
                        left = 30;
                        Err err;
                        try { err = method.get(); } catch (ErrException e) { err = e.err(); }
                        Errors.lead(err).ifPresent(lead -> leads.add(lead.getClass().getSimpleName().replace("Error", "")));
                    }
                    return leads;
                }
            }
            """;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void everyLeadThatComesOutWasInferred(long seed) throws ReflectiveOperationException {
        Random random = new Random(seed);
        StringBuilder source = new StringBuilder(FailsTest.IMPORTS + "class Test {\n");
        Map<String, String> bodies = new LinkedHashMap<>();
        for (int i = 0; i < METHODS; i++) {
            String helper = "h" + i;
            String own = "private static Err " + helper + "(Err given) "
                    + new RandomBody(random, List.of(helper)).write("given") + "static Err m" + i + "() "
                    + new RandomBody(random, List.of(helper)).write("null");
            bodies.put("m" + i, own);
            source.append(own);
        }
        source.append(bodies.keySet().stream()
                .map(name -> "Map.entry(\"" + name + "\", Dice.leadsOf(Test::" + name + "))")
                .collect(Collectors.joining(", ", "private static Object run() { return Map.ofEntries(", "); } }")));

        Compilation compilation = javac(
                        "-Xplugin:Errata missing-fails:note ignored-error:off lost-cause:off", "-Xmaxwarns", "1000")
                .compile(file("shop.Declared", FailsTest.ERRORS), file("shop.Test", source + RUNNER));

        assertThat(Sources.errorsOf(compilation)).isEmpty();
        Map<String, Set<String>> inferred = inferredIn(compilation);
        Map<?, ?> real = (Map<?, ?>) Sources.run(compilation, "shop.Test");
        int exact = 0;
        for (String name : bodies.keySet()) {
            Set<String> seen =
                    ((Set<?>) real.get(name)).stream().map(String.class::cast).collect(Collectors.toSet());
            Set<String> expected = inferred.getOrDefault(name, Set.of());
            assertThat(seen)
                    .as(bodies.get(name))
                    .allMatch(
                            lead -> expected.contains(lead)
                                    || (lead.equals("Missing") && expected.contains("NotFound")),
                            expected.toString());
            exact += seen.containsAll(expected) ? 1 : 0;
        }
        // To infer every error of every method would pass the check above.
        assertThat(exact).isGreaterThan(METHODS / 4);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void aBodyThatHandlesEverythingGetsNoDiagnostic(long seed) throws ReflectiveOperationException {
        Random random = new Random(seed);
        List<RandomHandler> handlers = Stream.generate(() -> RandomHandler.of(random))
                .limit(2 * METHODS)
                .toList();

        Compilation guarded =
                compileHandlers(handlers.stream().map(RandomHandler::guarded).toList());
        Compilation unguarded =
                compileHandlers(handlers.stream().map(RandomHandler::unguarded).toList());

        assertThat(guarded.diagnostics()).isEmpty();
        assertThat(Sources.run(guarded, "shop.Test"))
                .as("the leads that were thrown")
                .isEqualTo(Set.of());
        // To be silent about every body would pass the checks above. Each body is one line.
        assertThat(unguarded.diagnostics().stream()
                        .map(Diagnostic::getLineNumber)
                        .distinct())
                .hasSameSizeAs(handlers);
    }

    private static Compilation compileHandlers(List<String> bodies) {
        StringBuilder source = new StringBuilder(FailsTest.IMPORTS + """
                class Test {
                @Fails({Busy.class, Locked.class}) static Result<Long> take() {
                    return Dice.roll() ? Result.failure(Dice.roll() ? ERR_BUSY : ERR_LOCKED) : Result.ok(1L);
                }
                """);
        StringBuilder runs = new StringBuilder("static Object run() { Set<String> leads = new TreeSet<>();");
        for (int i = 0; i < bodies.size(); i++) {
            source.append("@Fails({}) static long m%d() { %s }%n".formatted(i, bodies.get(i)));
            runs.append("leads.addAll(Dice.leadsOf(() -> { m%d(); return null; }));".formatted(i));
        }
        return javac("-Xplugin:Errata ignored-error:off", "-Xmaxerrs", "1000", "-Xmaxwarns", "1000")
                .compile(
                        file("shop.Declared", FailsTest.ERRORS),
                        file("shop.Test", source + runs.toString() + "return leads; } }" + RUNNER));
    }

    private static Map<String, Set<String>> inferredIn(Compilation compilation) {
        return compilation.notes().stream()
                .flatMap(note -> ADVICE.matcher(note.getMessage(Locale.ROOT)).results())
                .collect(Collectors.toMap(
                        advice -> advice.group(2),
                        advice -> Set.of(
                                advice.group(1).replaceAll("[{}]|\\.class", "").split(", ", -1))));
    }
}
