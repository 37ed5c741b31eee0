package dev.errata.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BuildToolsTest {
    @TempDir
    Path temp;

    /** Builds with no clean, and returns the domain's records and a message, as the program sees them. */
    private static String rebuild(BuildTool tool, Project project) throws Exception {
        assertThat(tool.build(project)).doesNotContain("is not incremental", "not recognized by any processor");
        return project.jdk("java", "-cp", Project.path(tool.classes, Project.RUNTIME), "app.Main");
    }

    @ParameterizedTest
    @CsvSource({"MAVEN,17", "MAVEN,25", "GRADLE,17", "GRADLE,25"})
    void errorsAreAddedEditedRenamedAndDeletedWithNoClean(BuildTool tool, int jdk) throws Exception {
        Project project = new Project(temp, jdk);
        tool.setUp(project, List.of(), List.of("-Aerrata.rules=message-prefix:error"));
        project.write("src/main/java/shop/users/Users.java", BuildTool.readme("java"));
        project.writeJava(
                "shop.users.Port", "@ErrorType(message = \"port {port}\") public interface Port { int port(); }");
        project.writeJava("app.Main", """
                import static shop.users.UsersErrors.*;
                import shop.users.UsersErrors.PortError;
                public class Main { public static void main(String[] args) {
                  System.out.println(Arrays.stream(UsersError.class.getPermittedSubclasses()).map(Class::getSimpleName)
                      .sorted().toList() + " " + new PortError(1));
                } }""");
        project.write("src/test/java/shop/users/Plain.java", "package shop.users; class Plain {}");
        assertThat(rebuild(tool, project)).isEqualTo("[MissingError, NotFoundError, PortError] port 1");

        project.writeJava("shop.users.Gone", "@Sentinel interface Gone extends Users.NotFound {}");
        assertThat(rebuild(tool, project)).isEqualTo("[GoneError, MissingError, NotFoundError, PortError] port 1");

        project.writeJava("shop.users.Port", "@ErrorType(message = \"at {at}\") public interface Port { long at(); }");
        assertThat(rebuild(tool, project)).isEqualTo("[GoneError, MissingError, NotFoundError, PortError] at 1");

        Files.delete(temp.resolve("src/main/java/shop/users/Gone.java"));
        project.writeJava("shop.users.Lost", "@Sentinel interface Lost {}");
        assertThat(rebuild(tool, project)).isEqualTo("[LostError, MissingError, NotFoundError, PortError] at 1");

        Files.delete(temp.resolve("src/main/java/shop/users/Lost.java"));
        assertThat(rebuild(tool, project)).isEqualTo("[MissingError, NotFoundError, PortError] at 1");
        assertThat(project.read(tool.classes, "json").get("META-INF/errata/shop.users.json"))
                .contains("\"PORT\"", "\"long\"")
                .doesNotContain("GONE", "LOST");
    }

    @ParameterizedTest
    @EnumSource
    void thePluginStartsBesideErrorProneAndLombok(BuildTool tool) throws Exception {
        Project project = new Project(temp, 17);
        tool.setUp(
                project,
                List.of("org.projectlombok:lombok:1.18.48", "com.google.errorprone:error_prone_core:2.42.0"),
                List.of("-XDcompilePolicy=simple", "--should-stop=ifError=FLOW", "-Xplugin:ErrorProne"));
        project.write(".mvn/jvm.config", BuildTool.javacOpens());
        project.writeJava("shop.Gone", "@Sentinel public interface Gone {}");
        project.writeJava("shop.Order", "@lombok.Value @lombok.With class Order { Err err; }");
        project.writeJava("shop.Use", """
                class Use { byte[] run(Order order) { order.getErr().wrap("lost"); return "x".getBytes(); } }""");
        project.write("src/test/java/shop/Fakes.java", """
                package shop;
                import dev.errata.annotations.*;
                @ErrorDomain class Fakes { @Sentinel interface Fake extends Gone {} boolean b = ShopErrors.isGone(FakesErrors.ERR_FAKE); }
                """);
        assertThat(tool.build(project))
                .contains("[errata:ignored-error]", "[DefaultCharset]")
                .doesNotContain("[errata:direct-comparison]", "the plugin failed", "ShopErrors.java:");
    }

    @Test
    void kotlinHasAnExhaustiveWhen() throws Exception {
        Project project = new Project(temp, 17);
        BuildTool.MAVEN.setUp(project, List.of(), List.of());
        String pom = Files.readString(temp.resolve("pom.xml"))
                .replace("</dependencies>", "<dependency>%s</dependency></dependencies>".formatted(kotlin("stdlib")))
                .replace("</plugins>", """
                        <plugin>%s<executions><execution><goals><goal>test-compile</goal></goals><configuration>
                          <jvmTarget>17</jvmTarget><sourceDirs><dir>src/test/kotlin</dir></sourceDirs>
                        </configuration></execution></executions></plugin></plugins>""".formatted(kotlin("maven-plugin")));
        project.write("pom.xml", pom);
        project.write("src/main/java/shop/users/Users.java", BuildTool.readme("java"));
        project.write("src/test/kotlin/Main.kt", """
                import shop.users.UsersErrors
                import shop.users.UsersErrors.*

                fun describe(err: dev.errata.Err) = when (val e: UsersError = asUsersError(err).get()) {
                    is MissingError -> "missing ${e.ids}"
                    is NotFoundError -> "none"
                }

                fun main() = println(describe(MissingError(listOf(7L)).wrap("x")) + " " + describe(UsersErrors.ERR_NOT_FOUND))
                """);
        BuildTool.MAVEN.build(project);
        String stdlib = System.getProperty("repository")
                + "/org/jetbrains/kotlin/kotlin-stdlib/2.4.21/kotlin-stdlib-2.4.21.jar";
        String classPath = Project.path("target/classes", "target/test-classes", stdlib, Project.RUNTIME);
        assertThat(project.jdk("java", "-cp", classPath, "MainKt")).isEqualTo("missing [7] none");
    }

    @Test
    void gradlesJavadocOfAModuleNeedsTheLineThatTheDocsGive() throws Exception {
        Project project = new Project(temp, 17);
        BuildTool.GRADLE.setUp(project, List.of(), List.of());
        project.write(
                "src/main/java/module-info.java", "module shop { requires dev.errata.annotations; exports shop; }");
        project.writeJava("shop.Gone", "@Sentinel public interface Gone {}");
        project.writeJava("shop.Use", "public interface Use { ShopErrors.GoneError gone(); }");
        List<String> javadoc = List.of(Project.environment("GRADLE"), BuildTool.REPOSITORY, "javadoc");
        assertThat(project.run(javadoc, 1)).contains("ShopErrors");

        String advice = Files.readString(Path.of("../../docs/troubleshooting.md"))
                .replaceAll("(?s).*`(tasks\\.javadoc .*?)`.*", "$1");
        project.write("build.gradle.kts", Files.readString(temp.resolve("build.gradle.kts")) + advice);
        project.run(javadoc);

        assertThat(temp.resolve("build/docs/javadoc/shop/shop/ShopErrors.html")).exists();
    }

    private static String kotlin(String artifact) {
        return BuildTool.xml("org.jetbrains.kotlin:kotlin-" + artifact + ":2.4.21");
    }

    @Test
    void theBomGivesEveryArtifactItsVersion() throws Exception {
        Project project = new Project(temp, 17);
        BuildTool.MAVEN.setUp(project, List.of(), List.of());
        String version = System.getProperty("version");
        String bom =
                "<dependencyManagement><dependencies><dependency>%s<type>pom</type><scope>import</scope></dependency></dependencies></dependencyManagement>"
                        .formatted(BuildTool.xml("dev.errata:errata-bom:" + version));
        String pom = Files.readString(temp.resolve("pom.xml")).replace("<version>" + version + "</version>", "");
        project.write("pom.xml", pom.replace("</project>", bom + "</project>"));
        project.write("src/main/java/shop/users/Users.java", BuildTool.readme("java"));
        BuildTool.MAVEN.build(project);
        assertThat(temp.resolve("target/classes/shop/users/UsersErrors.class")).exists();
    }
}
