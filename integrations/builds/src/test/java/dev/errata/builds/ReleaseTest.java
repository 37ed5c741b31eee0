package dev.errata.builds;

import static dev.errata.builds.Project.PROCESSOR;
import static dev.errata.builds.Project.RUNTIME;
import static dev.errata.builds.Project.jars;
import static dev.errata.builds.Project.path;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Today's jars beside those of release 0.1.0, and beside a program that it generated and compiled. */
class ReleaseTest {
    private static final String OLD_RUNTIME = jars("released-runtime", "released-annotations");
    private static final String OLD_PROCESSOR = path(jars("released-processor"), OLD_RUNTIME);
    private static final String GSON = jars("gson");

    @TempDir
    static Path oldRoot;

    private static Project old;
    private static String oldClasses;

    @TempDir
    Path temp;

    @BeforeAll
    static void compileWithTheRelease() throws Exception {
        old = new Project(oldRoot, 17);
        for (String name : List.of("Shop", "ShopSamples")) {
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
        old.compile("javac", "-cp", path(OLD_RUNTIME, GSON), "-processorpath", OLD_PROCESSOR, "-d", "out", "-s", ".");
        oldClasses = oldRoot.resolve("out").toString();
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
        String before = old.jdk("java", "-cp", path(oldClasses, OLD_RUNTIME), "released.Describe");
        assertThat(before).contains("MissingException: load: no items [7, 9223372036854775807] for 1.50: disk");
        assertThat(old.jdk("java", "-cp", path(oldClasses, RUNTIME), "released.Describe"))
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
        assertThat(old.jdk("java", "-cp", path(oldClasses, OLD_RUNTIME, GSON), "released.Client", body))
                .isEqualTo("[busy; no items [7, 9223372036854775807] for 1.50, UNAVAILABLE, true, true, true]");
    }

    @Test
    void theReleasesCatalogueIsABaselineThatNothingBreaks() throws Exception {
        Project project = new Project(temp, 17);
        String shop = Files.readString(oldRoot.resolve("src/main/java/released/Shop.java"));
        project.write("src/main/java/released/Shop.java", shop);
        project.write(
                "src/main/java/released/Import.java",
                Files.readString(oldRoot.resolve("src/main/java/released/Import.java")));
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
        String processorPath = alsoOnTheProcessorPath ? path(jars("errata-processor"), OLD_RUNTIME) : PROCESSOR;
        assertThat(project.failToCompile("-cp", OLD_RUNTIME, "-processorpath", processorPath, "-d", "out")
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("error: [errata:old-runtime]")
                                .contains("errata-processor " + System.getProperty("version"), "errata-runtime 0.1.0"),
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
