package dev.errata.processor;

import static dev.errata.processor.Sources.file;
import static dev.errata.processor.Sources.javac;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.testing.compile.Compilation;
import dev.errata.processor.diagnostic.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

/**
 * Each file under {@code fails/} holds bodies of a class, parted by blank lines. A comment after {@code //!} gives a rule
 * and a part of its diagnostic for that line. Every other line is correct code.
 */
class FailsTest {
    static final Set<Rule> RULES = Set.of(Rule.UNDECLARED_ERROR, Rule.BAD_FAILS, Rule.STALE_FAILS, Rule.MISSING_FAILS);

    static final String IMPORTS =
            "import static shop.ShopErrors.*; import java.util.concurrent.*; import java.util.function.*; "
                    + "import java.util.stream.*; import reactor.core.publisher.Mono; ";

    static final String ERRORS = """
            @Sentinel(kind = NOT_FOUND) interface NotFound {}
            @ErrorType interface Missing extends NotFound { long id(); }
            @Sentinel(kind = PERMISSION_DENIED) interface Locked {}
            @Sentinel(kind = UNAVAILABLE) interface Busy {}
            @Sentinel interface Odd {}
            @Sentinel(kind = INTERNAL) interface Broken {}
            @ErrorType interface Worse extends Broken { int level(); }
            @ErrorDomain class Away { @Sentinel interface Far {} }
            @SuppressWarnings("serial") class Legacy extends ShopErrors.NotFoundException { Legacy() { super("old", null); } }
            """;

    private static final String USERS = IMPORTS + """
            class Users {
                @Fails({Missing.class, Locked.class}) Result<String> find() { return null; }
                @Fails({Missing.class, Locked.class}) Err check() { return null; }
                @Fails({Missing.class, Locked.class}) void save() {}
                @Fails({Missing.class, Locked.class}) CompletableFuture<String> later() { return null; }
                @Fails({Missing.class, Locked.class}) Mono<String> mono() { return null; }
                @Fails(NotFound.class) Result<String> any() { return null; }
                @SuppressErrata("missing-fails") Err unlisted() { return ERR_BUSY; }
                <T> T retry(Supplier<T> work) { return null; }
                static class Session implements AutoCloseable {
                    @Fails(Locked.class) Session() { System.out.println(new Users().unlisted()); }
                    @Fails(Busy.class) public void close() {}
                }
            }
            """;

    static List<String> cases() throws IOException {
        List<String> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/fails"))) {
            for (Path file : files.sorted().toList()) {
                cases.addAll(List.of(Files.readString(file).split("\n\n", -1)));
            }
        }
        return cases;
    }

    @ParameterizedTest(name = "case {index}")
    @MethodSource("cases")
    void reportsExactlyTheMarkedLines(String members) {
        assumeTrue(!members.startsWith("// Java 21") || Runtime.version().feature() >= 21);
        String missing = members.startsWith("// With missing-fails on") ? "warn" : "off";

        // Without the second option, javac stops analysing classes at the first error.
        Compilation compilation = javac("-Xplugin:Errata missing-fails:" + missing, "-XDshould-stop.ifError=FLOW")
                .compile(
                        file("shop.Declared", ERRORS),
                        file("shop.Users", USERS),
                        file(
                                "shop.Test",
                                IMPORTS + "class Test { final Users users = new Users(); " + members + "\n}"));

        List<String> found = new ArrayList<>(compilation.diagnostics().stream()
                .map(diagnostic -> diagnostic.getLineNumber() + ": " + diagnostic.getMessage(Locale.ROOT))
                .toList());
        List<String> absent = new ArrayList<>();
        List<String> lines = members.lines().toList();
        for (int line = 1; line <= lines.size(); line++) {
            for (String mark :
                    Stream.of(lines.get(line - 1).split(" //! ", -1)).skip(1).toList()) {
                String[] parts = mark.split(" ", 2);
                String start = line + ": [errata:" + parts[0] + "] ";
                found.stream()
                        .filter(text -> text.startsWith(start) && text.contains(parts[1]))
                        .findFirst()
                        .ifPresentOrElse(found::remove, () -> absent.add(start + parts[1]));
            }
        }
        assertThat(Map.of("unexpected", found, "absent", absent))
                .as(lines.get(0))
                .isEqualTo(Map.of("unexpected", List.of(), "absent", List.of()));
    }

    @Test
    void listsAndErrorsAreReadFromClassFiles(@TempDir Path temp) throws IOException {
        Workspace work = new Workspace(temp, Workspace.locationOf(Mono.class), Workspace.locationOf(Publisher.class));
        assertThat(work.compile(work.write("shop.Declared", ERRORS), work.write("shop.Users", USERS)))
                .isEmpty();

        List<String> messages = work.compile(work.write("shop.Test", IMPORTS + """
                class Test extends Users {
                    @Fails({}) void get() { try { find().orElseThrow(); } catch (NotFoundException e) { e.printStackTrace(); } }
                    @Override Err check() { return ERR_BUSY; }
                }"""));

        assertThat(messages)
                .containsExactly(
                        "[errata:undeclared-error] get can fail with Locked, from Users.find: add it to @Fails, or handle it",
                        "[errata:bad-fails] check can fail with Busy: add it to the @Fails of Users.check, or handle it");
    }

    @Test
    void aBodyThatDoesNotCompileGetsOnlyTheCompilersError() {
        Compilation compilation = javac("-XDshould-stop.ifError=FLOW")
                .compile(
                        file("shop.Declared", ERRORS),
                        file(
                                "shop.Test",
                                IMPORTS
                                        + "class Test { @Fails({}) Err a() { nope(); return Optional.of(1).map(this::nope).get(); } }"));

        assertThat(compilation.diagnostics())
                .isNotEmpty()
                .noneMatch(diagnostic -> diagnostic.getMessage(Locale.ROOT).contains("[errata"));
    }

    @Test
    void helpersThatEachCallTheNextTwiceAreInferredOnce() {
        String helpers = IntStream.range(0, 35)
                .mapToObj(
                        i -> "private Err h" + i + "() { return Errors.join(h" + (i + 1) + "(), h" + (i + 1) + "()); }")
                .collect(Collectors.joining());

        Compilation compilation = javac().compile(
                        file("shop.Declared", ERRORS),
                        file(
                                "shop.Test",
                                IMPORTS + "class Test { @Fails({}) Err a() { return h0(); } " + helpers
                                        + " Err h35() { return ERR_BUSY; } }"));

        assertThat(Sources.errorsOf(compilation))
                .singleElement()
                .asString()
                .contains("a can fail with Busy, from Test.h0");
    }
}
