package dev.errata.processor;

import static dev.errata.processor.Sources.file;
import static dev.errata.processor.Sources.javac;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.testing.compile.Compilation;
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
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Tag;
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
    static final Set<String> RULES =
            Set.of("undeclared-error", "possible-error", "bad-fails", "stale-fails", "missing-fails");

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

    private static final String EXCEPTIONS = """
            @SuppressWarnings("serial") public interface Old {
                enum Code { SOLD_OUT, LATE, OTHER }
                class House extends RuntimeException {}
                class NoAccount extends House {
                    public NoAccount() {}
                    public NoAccount(Throwable cause) { initCause(cause); }
                    public static NoAccount of() { return new NoAccount(); }
                }
                class Expired extends NoAccount {}
                class Refused extends House { public static Refused of() { return new Frozen(); } }
                class Frozen extends Refused {}
                class Checked extends Exception {}
                class Crash extends House {}
                class Coded extends House {
                    public final Code code;
                    public Coded(String text, Code value) { code = value; }
                }
                class Numbered extends House {
                    public final int number;
                    public Numbered(int attempt, int number) { this.number = number; }
                }
            }
            """;

    private static final String ADOPTIONS = """
            import old.Old.*;
            public interface Bank {
                @Sentinel(kind = NOT_FOUND) interface Absent {}
                @Sentinel(adopts = NoAccount.class) interface Unknown extends Absent {}
                @Sentinel(kind = ABORTED, adopts = Refused.class) interface Denied {}
                @Sentinel(kind = ABORTED, adopts = Frozen.class) interface Iced {}
                @Sentinel(kind = ABORTED, adopts = Checked.class) interface Unpaid {}
                @Sentinel(kind = INTERNAL, adopts = Crash.class) interface Crashed {}
                @Sentinel(kind = ABORTED, adopts = Coded.class) interface Business {}
                @Sentinel(kind = ABORTED, adopts = Coded.class, when = "code=SOLD_OUT") interface SoldOut {}
                @Sentinel(kind = ABORTED, adopts = Numbered.class, when = "number=7") interface Seven {}
                @Sentinel(kind = ABORTED, adopts = java.sql.SQLException.class, when = "SQLState=23505") interface Taken {}
                @Fails(Unknown.class) void load();
                @Fails(Absent.class) void anyAbsent();
                @Fails(Unknown.class) Result<String> find();
                @Fails({SoldOut.class, Business.class}) void order();
                void unlisted() throws Checked;
            }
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

        List<JavaFileObject> files = new ArrayList<>(List.of(file("shop.Declared", ERRORS), file("shop.Users", USERS)));
        String imports = IMPORTS;
        if (members.startsWith("// Adopted")) {
            files.addAll(List.of(file("old.Old", EXCEPTIONS), file("bank.Bank", ADOPTIONS)));
            imports += "import old.Old.*; import bank.*; import bank.Bank.*; ";
        }
        if (members.startsWith("// Clients")) {
            imports += "import org.springframework.web.service.annotation.*; ";
        }
        files.add(file("shop.Test", imports + "class Test { final Users users = new Users(); " + members + "\n}"));
        // Without the second option, javac stops analysing classes at the first error.
        Compilation compilation = javac("-Xplugin:Errata missing-fails:" + missing, "-XDshould-stop.ifError=FLOW")
                .compile(files);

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
    void anAdoptionIsFoundInClassFilesThatNoSourceMentions(@TempDir Path temp) throws IOException {
        Workspace library = new Workspace(temp.resolve("library"));
        assertThat(library.compile(library.write("old.Old", EXCEPTIONS), library.write("bank.Bank", ADOPTIONS)))
                .isEmpty();

        for (Workspace work : List.of(new Workspace(temp.resolve("user"), library.out), library)) {
            assertThat(work.compile(work.write("shop.Test", """
                            import old.Old.*;
                            class Test {
                                @Fails({}) void get() { throw new Expired(); }
                                @Fails({}) void buy() { throw new Coded("", Code.SOLD_OUT); }
                            }""")))
                    .containsExactly(
                            "[errata:undeclared-error] get can fail with Unknown: add it to @Fails, or handle it",
                            "[errata:undeclared-error] buy can fail with SoldOut: add it to @Fails, or handle it");
        }
    }

    @Test
    void aDomainWithAClassNameOfItsOwnIsFoundWhereItIsCompiledOrListed(@TempDir Path temp) throws IOException {
        Workspace library = new Workspace(temp.resolve("library"));
        Workspace work = new Workspace(temp.resolve("user"), library.out);
        Path exceptions = library.write("old.Old", EXCEPTIONS);
        Path bank = library.write(
                "bank.Bank",
                ADOPTIONS.replace("public interface", "@ErrorDomain(className = \"OwnErrors\") public interface"));
        Path wrong =
                library.write("shop.Wrong", "class Wrong { @Fails({}) void get() { throw new old.Old.Expired(); } }");

        assertThat(library.compile(exceptions, bank, wrong))
                .singleElement()
                .asString()
                .contains("get can fail with Unknown");

        library.deleteOutput(".*");
        assertThat(library.compile(exceptions, bank)).isEmpty();
        assertThat(work.compile(work.write("shop.Test", """
                        class Test {
                            @Fails(bank.Bank.Unknown.class) static void get() { throw new old.Old.Expired(); }
                            @Fails({}) void guest() { try { get(); } catch (old.Old.House e) { e.printStackTrace(); } }
                        }"""))).isEmpty();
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
    void aCallThatIsTooDeepCostsOnlyItsOwnMethod() {
        String helpers = IntStream.range(0, 45)
                .mapToObj(i -> "private Err h" + i + "() { return h" + (i + 1) + "(); }")
                .collect(Collectors.joining("", "", "private Err h45() { return ERR_BUSY; }"));

        assertThat(messagesOf(
                        "@Fails({}) Err deep() { return h0(); } @Fails({}) Err near() { return h30(); }" + helpers))
                .satisfiesExactly(
                        note -> assertThat(note)
                                .startsWith("NOTE [errata:unchecked] deep()")
                                .contains("more than 40 deep"),
                        next -> assertThat(next).contains("[errata:possible-error] near can fail with Busy"));
    }

    @Test
    @Tag("large")
    void aBodyThatIsTooCostlyCostsOnlyItself() {
        // A call that is given a function is run each time, so each helper doubles the cost.
        String helpers = IntStream.range(0, 25)
                .mapToObj(i -> "private void h%d(Runnable r) { h%d(r); h%<d(r); }".formatted(i, i + 1))
                .collect(Collectors.joining("", "", "private void h25(Runnable r) {}"));

        assertThat(messagesOf("@Fails({}) void costly() { h0(() -> {}); } @Fails({}) Err next() { return ERR_BUSY; }"
                        + helpers))
                .satisfiesExactly(
                        note -> assertThat(note)
                                .startsWith("NOTE [errata:unchecked] costly()")
                                .contains("1000000 steps"),
                        next -> assertThat(next).startsWith("ERROR [errata:undeclared-error] next"));
    }

    private static List<String> messagesOf(String members) {
        return javac()
                .compile(file("shop.Declared", ERRORS), file("shop.Test", IMPORTS + "class Test { " + members + " }"))
                .diagnostics()
                .stream()
                .map(diagnostic -> diagnostic.getKind() + " " + diagnostic.getMessage(Locale.ROOT))
                .toList();
    }

    @Test
    void aListedClassThatIsNotOnTheClassPathCostsOnlyItsCallers(@TempDir Path temp) throws IOException {
        Workspace work = new Workspace(temp);
        assertThat(work.compile(
                        work.write("shop.Declared", ERRORS),
                        work.write("far.Gone", "@Sentinel(kind = ABORTED) public interface Gone {}"),
                        work.write("shop.Port", "interface Port { @Fails({far.Gone.class, Busy.class}) Err call(); }")))
                .isEmpty();
        work.deleteOutput("far/.*");

        assertThat(work.compile(work.write("shop.Test", """
                        class Test {
                            @Fails({}) Err caller(Port port) { return port.call(); }
                            @Fails({}) Err other() { return ShopErrors.ERR_LOCKED; }
                        }""")))
                .satisfiesExactlyInAnyOrder(
                        note -> assertThat(note)
                                .startsWith("[errata:unchecked] caller(")
                                .contains("shop.Port.call is not on the class path"),
                        rest -> assertThat(rest).contains("caller can fail with Busy"),
                        next -> assertThat(next).contains("other can fail with Locked"));
    }

    @Test
    void noListIsAskedOfAnInterfaceInAFolderOfGeneratedSources(@TempDir Path temp) throws IOException {
        Workspace work = new Workspace(temp);
        Path api = work.writeRaw(
                "generated-sources/shop/Api.java", "package shop; interface Api { dev.errata.Err call(); }");
        Path test = work.write(
                "shop.Test", "class Test implements Api { public Err call() { return ShopErrors.ERR_BUSY; } }");

        assertThat(work.compile(
                        List.of("-cp", work.path(), "-Xplugin:Errata missing-fails:error"),
                        work.write("shop.Declared", ERRORS),
                        api,
                        test))
                .containsExactly("[errata:missing-fails] add @Fails(Busy.class) to call");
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
