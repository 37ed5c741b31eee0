package dev.errata.builds;

import static dev.errata.builds.Project.PROCESSOR;
import static dev.errata.builds.Project.RUNTIME;
import static dev.errata.builds.Project.jars;
import static dev.errata.builds.Project.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Today's jars beside those of each release, and beside a program that it generated and compiled. */
@ParameterizedClass
@ValueSource(strings = {"0.1.0", "0.2.0"})
class ReleaseTest {
    private static final String GSON = jars("gson");

    @TempDir
    static Path roots;

    private static Project old;
    private static String oldClasses;
    private static String oldRuntime;

    @Parameter
    String release;

    @TempDir
    Path temp;

    @BeforeParameterizedClassInvocation
    static void compileWithTheRelease(String release) throws Exception {
        old = new Project(roots.resolve(release), 17);
        oldRuntime = jars(release + "-runtime", release + "-annotations");
        List<String> samples = release.equals("0.1.0")
                ? List.of("Shop", "ShopSamples")
                : List.of("Shop", "ShopSamples", "bank/Bank", "bank/BankSamples");
        for (String name : samples) {
            String file = "released/" + name + ".java";
            old.write("src/main/java/" + file, Files.readString(Path.of("../acceptance/src/test/java", file)));
        }
        old.writeJava("released.Describe", """
                import static released.ShopErrors.*;
                public class Describe {
                  public static void main(String[] args) {
                    ShopSamples.all().forEach((name, e) -> System.out.println(Arrays.asList(
                        name, e, e.err().wrap("again").toException(), isGone(e), isDown(e), asMissing(e), asLocked(e),
                        Errors.attributes(e), name.startsWith("optional") ? Problem.of(e).code() : Problem.of(e))));
                  }
                }""");
        old.writeJava("released.Import", """
                @ErrorType(message = "{failures} by {who}", kind = Kind.ABORTED)
                public interface Import { List<Err> failures(); Optional<?> who(); }""");
        old.writeJava("released.Client", """
                import static released.ShopErrors.*;
                public class Client {
                  public static void main(String[] args) {
                    Err err = Problem.fromMap(new com.google.gson.Gson().fromJson(args[0], Map.class)).toErr();
                    System.out.println(List.of(err, Errors.kindOf(err), isGone(err), isDown(err),
                        asMissing(err).equals(Optional.of(ShopSamples.ERR_MISSING))));
                  }
                }""");
        if (!release.equals("0.1.0")) {
            old.writeJava("released.bank.Describe", """
                    public class Describe {
                      public static void main(String[] args) {
                        BankSamples.errors().forEach((name, err) -> System.out.println(Arrays.asList(
                            name, err.toException(), Errors.attributes(err), Problem.of(err).toMap(),
                            Problem.of(err).retryAfter(), BankErrors.asFrozen(Problem.of(err).toErr()))));
                      }
                    }""");
        }
        String processor = path(jars(release + "-processor"), oldRuntime);
        old.compile("javac", "-cp", path(oldRuntime, GSON), "-processorpath", processor, "-d", "out", "-s", ".");
        oldClasses = old.root.resolve("out").toString();
    }

    /** Compiles today's program against the old one, runs it, and returns what its expression printed. */
    private String runNew(String declarations, String expression) throws IOException, InterruptedException {
        Project project = new Project(temp, 17);
        project.writeJava("app.Main", """
                import released.*; import static released.ShopErrors.*;
                public class Main { %s
                  public static void main(String[] args) throws Exception { System.out.println(%s); }
                }""".formatted(declarations, expression));
        String classPath = path(oldClasses, RUNTIME, GSON);
        project.compile("javac", "-cp", classPath, "-processorpath", PROCESSOR, "-d", "out");
        return project.jdk("java", "-cp", path("out", classPath), "app.Main");
    }

    @Test
    void whatTheReleaseCompiledGivesTheSameAnswersOnTodaysRuntime() throws Exception {
        String before = old.jdk("java", "-cp", path(oldClasses, oldRuntime), "released.Describe");
        assertThat(before).contains("MissingException: load: no items [7, 9223372036854775807] for 1.50: disk");
        assertThat(old.jdk("java", "-cp", path(oldClasses, RUNTIME), "released.Describe"))
                .as("the one correction is that a message which is only a file's name gains its class")
                .isEqualTo(before.replace(": a; b", ": NoSuchFileException: a; b"));
    }

    @Test
    void soDoItsRecordsDocsAndDelays() throws Exception {
        assumeFalse(release.equals("0.1.0"), "it had none");
        String before = old.jdk("java", "-cp", path(oldClasses, oldRuntime), "released.bank.Describe");
        assertThat(before).contains("https://example.com/errors/TOO_FAST", "Optional[PT1M30S]", "name=savings");
        assertThat(old.jdk("java", "-cp", path(oldClasses, RUNTIME), "released.bank.Describe"))
                .isEqualTo(before);
    }

    @Test
    void aNewErrorExtendsAReleasedSentinel() throws Exception {
        assertThat(runNew("@ErrorType interface NoPayer extends Shop.Gone { long id(); }", """
                        List.of(isGone(new AppErrors.NoPayerError(7)), Errors.kindOf(new AppErrors.NoPayerError(7)),
                            new AppErrors.NoPayerError(7).toException() instanceof GoneException)"""))
                .isEqualTo("[true, NOT_FOUND, true]");
    }

    @Test
    void aReleasedClientReadsTodaysProblem() throws Exception {
        String body = runNew(
                "@ErrorData record Who(String name) {} @ErrorType interface Busy extends Shop.Down { Optional<Who> who(); }",
                """
                new com.google.gson.GsonBuilder().serializeNulls().create().toJson(Problem.of(
                    Errors.join(ShopSamples.ERR_MISSING, new AppErrors.BusyError(Optional.of(new Who("ann")))))
                    .withExtension("traceId", "abc").toMap())""");
        assertThat(old.jdk("java", "-cp", path(oldClasses, oldRuntime, GSON), "released.Client", body))
                .isEqualTo("[busy; no items [7, 9223372036854775807] for 1.50, UNAVAILABLE, true, true, true]");
    }

    @Test
    void theReleasesCatalogueIsABaselineThatNothingBreaks() throws Exception {
        Project project = new Project(temp, 17);
        for (String name : List.of("Shop", "Import", "bank/Bank")) {
            String file = "src/main/java/released/" + name + ".java";
            if (Files.exists(old.root.resolve(file))) {
                project.write(file, Files.readString(old.root.resolve(file)));
            }
        }
        assertThat(project.compile(
                        "javac",
                        "-cp",
                        RUNTIME,
                        "-processorpath",
                        PROCESSOR,
                        "-Aerrata.baseline=" + oldClasses,
                        "-d",
                        "out"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOlderRuntimeGetsOneDiagnosticWithBothVersions(boolean alsoOnTheProcessorPath) throws Exception {
        Project project = new Project(temp, 17);
        project.write("src/main/java/shop/users/Users.java", BuildTool.readme("java"));
        project.writeJava("app.Main", "import shop.users.UsersErrors.*; class Main { MissingError e; }");
        String processorPath = alsoOnTheProcessorPath ? path(jars("errata-processor"), oldRuntime) : PROCESSOR;
        assertThat(project.failToCompile("-cp", oldRuntime, "-processorpath", processorPath, "-d", "out")
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("error: [errata:old-runtime]")
                                .contains(
                                        "errata-processor " + System.getProperty("version"),
                                        "errata-runtime " + release),
                        line -> assertThat(line).isEqualTo("1 error"));
    }

    @Test
    void whatTheReleaseGeneratedLeaksNothingOnTodaysRuntime() throws Exception {
        assertThat(runNew("record Login(String user, @Sensitive String password) {}", """
                        List.of(Problem.of(new released.ReleasedErrors.ImportError(List.of(Errors.of("SELECT")),
                                Optional.of(new Login("ann", "hunter2")))).detail(),
                            isGone((Throwable) sun.reflect.ReflectionFactory.getReflectionFactory()
                                .newConstructorForSerialization(GoneException.class, Object.class.getConstructor())
                                .newInstance()))"""))
                .isEqualTo("[[withheld] by [redacted], true]");
    }
}
