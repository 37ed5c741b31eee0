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
import java.util.jar.JarFile;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.data.ExecutionDataStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated code under the tools that users run on everything they build. */
class GatesTest {
    /** Each of its texts starts like its package, and it passes every check itself. */
    private static final String ERRORS = """
            /** Errors. */
            @ErrorDomain(name = "shop.users", className = "UsersErrors", docs = "shop://errors/{code}")
            public interface Users {
              /** Gone. */
              @Sentinel(message = "shop is gone", kind = Kind.NOT_FOUND, matches = java.io.EOFException.class) interface Gone {}
              /** Empty. */
              @ErrorType interface Empty {}
              /** Closed. */
              @ErrorType(message = "shop/{shopId} is closed: {shopPart} {any} {pin}", fields = @Field(name = "count", type = int.class))
              interface Closed extends Gone {
                /** {@return the id} */ long shopId();
                /** {@return the part} */ Part shopPart();
                /** {@return the delay} */ @RetryAfter java.time.Duration shopDelay();
                /** {@return anything} */ Object any();
                /** {@return the pin} */ @Sensitive String pin();
              }
              /** Late. */
              @ErrorType(kind = Kind.ABORTED) interface Late {
                /** {@return the sizes} */ Map<String, List<Size>> sizes();
                /** {@return the date} */ Date date();
              }
              /** Sized. */
              @ErrorType(kind = Kind.ABORTED) interface Sized { /** {@return the sizes} */ Set<Size> sizes(); }
              /** A size. */
              enum Size { /** Small. */ SMALL }
              /**
               * A part.
               * @param shopName its name
               * @param key its key
               */
              @ErrorData record Part(String shopName, @Sensitive String key) {}
            }""";

    private static final String MAIN = """
            import static shop.users.UsersErrors.*; import shop.users.Users; import java.io.*;
            public class Main {
              record Login(@Sensitive String password) {}
              public static void main(String[] args) throws Exception {
                Err err = new ClosedError(1, 7, new Users.Part("a", "hunter2"), java.time.Duration.ofSeconds(3),
                    List.of(new Login("hunter2")), "hunter2").wrap("open");
                System.out.println(Problem.of(err) + " " + Problem.of(err).retryAfter() + " " + ERR_GONE);
                Err received = Problem.fromMap(Map.of("domain", args[0], "code", "SIZED",
                    "fields", Map.of("sizes", List.of("SMALL")))).toErr();
                System.out.println(isSized(received) + " " + asSized(received).get().sizes() + " " + asUsersError(received));
                var bytes = new ByteArrayOutputStream();
                try (var out = new ObjectOutputStream(bytes)) { out.writeObject(err.toException()); }
                var copy = (Throwable) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
                System.out.println(isGone(copy) + " " + copy.getMessage());
              }
            }""";

    private static final String OUTPUT = """
            {type=shop://errors/CLOSED, title=Not Found, status=404, \
            detail=shop/7 is closed: Part[shopName=a, key=[redacted]] [redacted] [redacted], kind=NOT_FOUND, \
            domain=shop.users, code=CLOSED, fields={count=1, shopId=7, shopPart={shopName=a}, shopDelay=PT3S}, \
            ancestors=[{domain=shop.users, code=GONE}]} Optional[PT3S] shop is gone
            true [SMALL] Optional[sized]
            true open: shop/7 is closed: Part[shopName=a, key=[redacted]] [redacted] [redacted]""";

    private static final String TOOLS = System.getProperty("java.class.path");

    @TempDir
    Path temp;

    private Project withErrors(int jdk) throws IOException {
        Project project = new Project(temp, jdk);
        project.writeJava("shop.users.Users", ERRORS);
        return project;
    }

    private Project compiled() throws IOException, InterruptedException {
        Project project = withErrors(17);
        project.compile("javac", "-g", "-cp", RUNTIME, "-processorpath", PROCESSOR, "-d", "out");
        return project;
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 25})
    void doclintAndJavadocFindNothing(int jdk) throws Exception {
        Project project = withErrors(jdk);

        assertThat(project.compile(
                        "javac",
                        "-Xlint:all",
                        "-Xdoclint:all/protected",
                        "-Werror",
                        "-cp",
                        RUNTIME,
                        "-processorpath",
                        PROCESSOR,
                        "-d",
                        "out",
                        "-s",
                        "src/main/java"))
                .isEmpty();
        assertThat(project.compile("javadoc", "-quiet", "-Werror", "-cp", RUNTIME, "-d", "docs"))
                .isEmpty();
        assertThat(temp.resolve("docs/shop/users/UsersErrors.html")).content().contains("ERR_GONE", "isClosed");
    }

    @Test
    void jacocoCountsOnlyTheUsersOwnCode() throws Exception {
        compiled();
        CoverageBuilder coverage = new CoverageBuilder();

        new Analyzer(new ExecutionDataStore(), coverage)
                .analyzeAll(temp.resolve("out").toFile());

        assertThat(coverage.getClasses())
                .filteredOn(IClassCoverage::containsCode)
                .map(IClassCoverage::getName)
                .containsExactlyInAnyOrder("shop/users/Users$Part", "shop/users/Users$Size");
    }

    @Test
    void spotBugsFindsOnlyTheUsersOwnBug() throws Exception {
        Project project = withErrors(17);
        project.writeJava(
                "shop.users.Bug", "public class Bug { public boolean same(String a) { return a == \"x\"; } }");
        project.writeJava("shop.bare.Gone", "@Sentinel public interface Gone {}");
        compiled();

        String report = project.jdk(
                "java",
                "-cp",
                TOOLS,
                "edu.umd.cs.findbugs.FindBugs2",
                "-effort:max",
                "-low",
                "-auxclasspath",
                RUNTIME,
                "out");

        assertThat(report.lines().filter(line -> line.matches("[HML] \\w .*")))
                .isNotEmpty()
                .allMatch(line -> line.contains("Bug.java"));
    }

    @Test
    void relocationChangesNoIdentityOrMessage() throws Exception {
        Project project = withErrors(17);
        project.writeJava("app.Main", MAIN);
        BuildTool.MAVEN.setUp(project, List.of(), List.of());
        project.write("pom.xml", Files.readString(temp.resolve("pom.xml")).replace("</plugins>", """
                <plugin><artifactId>maven-shade-plugin</artifactId><version>3.6.2</version>
                  <configuration><relocations>
                    <relocation><pattern>shop</pattern><shadedPattern>vendor.shop</shadedPattern></relocation>
                    <relocation><pattern>dev.errata</pattern><shadedPattern>vendor.errata</shadedPattern></relocation>
                  </relocations></configuration>
                </plugin>
                <plugin><artifactId>maven-jar-plugin</artifactId><version>3.5.1</version></plugin></plugins>"""));

        project.run(List.of("mvn", "--batch-mode", BuildTool.REPOSITORY, "compile", "jar:jar", "shade:shade"));

        try (JarFile jar = new JarFile(temp.resolve("target/shop-1.jar").toFile())) {
            assertThat(jar.getEntry("vendor/shop/users/UsersErrors.class")).isNotNull();
        }
        assertThat(project.jdk("java", "-cp", "target/shop-1.jar", "app.Main", "shop.users"))
                .isEqualTo(OUTPUT);
    }

    @Test
    void proGuardPassesWithTheRulesInTheJarAndChangesNoAnswer() throws Exception {
        Project project = withErrors(17);
        project.writeJava("app.Main", MAIN);
        project.compile("javac", "-cp", path(RUNTIME, jars("jspecify")), "-processorpath", PROCESSOR, "-d", "out");
        project.jdk("jar", "xf", jars("errata-runtime"), "META-INF/proguard/errata.pro");
        project.write("app.pro", """
                -injars out(**.class)
                -injars %s(!module-info.class,**.class)
                -injars %s(!module-info.class,**.class)
                -outjars small.jar
                -libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)
                -keep class app.Main { public static void main(java.lang.String[]); }
                -include META-INF/proguard/errata.pro
                """.formatted(jars("errata-runtime"), jars("errata-annotations")));

        project.jdk("java", "-cp", TOOLS, "proguard.ProGuard", "@app.pro");

        assertThat(project.jdk("java", "-cp", "small.jar", "app.Main", "shop.users"))
                .isEqualTo(OUTPUT);
    }
}
