package dev.errata.builds;

import static dev.errata.builds.Project.PROCESSOR;
import static dev.errata.builds.Project.RUNTIME;
import static dev.errata.builds.Project.jars;
import static dev.errata.builds.Project.path;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompilersTest {
    @TempDir
    Path temp;

    private Project withUsers(int jdk) throws IOException {
        Project project = new Project(temp, jdk);
        project.write("src/main/java/shop/users/Users.java", BuildTool.readme("java"));
        return project;
    }

    private static void writeMain(Project project, String expression) throws IOException {
        project.writeJava(
                "app.Main",
                "import static shop.users.UsersErrors.*; public class Main { private Main() {} "
                        + "public static void main(String[] args) { System.out.println(" + expression + "); } }");
    }

    @Test
    void ecjGeneratesWhatJavacDoes() throws Exception {
        Project project = withUsers(25);
        project.writeJava("shop.users.Odd", """
                @ErrorType(message = "é {z} {a}", httpStatus = 410,
                    fields = {@Field(name = "z", type = int.class),
                        @Field(name = "raw", type = Map.class, sensitive = true),
                        @Field(name = "entry", type = Map.Entry.class)})
                interface Odd extends Users.NotFound, Named<String> {
                  List<? extends Map.Entry<String, int[]>> m(); @Sensitive String name(); long a();
                  bank.BankErrors.DownError d(); List<UsersErrors.UsersError> others();
                  @ErrorData record Part<T>(T value, @Sensitive String pin, Optional<Part<T>> next) {}
                  Map<Long, Part<String>> parts();
                }""");
        project.writeJava("shop.users.Named", "interface Named<T> { T name(); default int size() { return 0; } }");
        project.writeJava(
                "bank.Down", "@Sentinel(matches = {java.io.IOException.class, Error.class}) interface Down {}");
        project.writeJava("bank.Low", """
                @ErrorType(adopts = Low.Thrown.class, when = "day=MONDAY") interface Low {
                  Long balance(); String message(); int count();
                  class Base extends Exception { int count; }
                  class Thrown extends Base { int getBalance() { return 0; } java.time.DayOfWeek day() { return null; } }
                }""");
        writeMain(project, "new MissingError(List.of(7L))");
        project.compile("javac", "-cp", RUNTIME, "-processorpath", PROCESSOR, "-d", "javac");
        project.write("ecj/.keep", "");
        project.compile(
                "java",
                "-jar",
                jars("ecj"),
                "-17",
                "-nowarn",
                "-encoding",
                "UTF-8",
                "-cp",
                RUNTIME,
                "-processorpath",
                PROCESSOR,
                "-d",
                "ecj",
                "-s",
                "ecj");
        assertThat(project.read("ecj", "java|json|md")).hasSize(9).isEqualTo(project.read("javac", "java|json|md"));
        assertThat(project.jdk("java", "-cp", path("ecj", RUNTIME), "app.Main")).isEqualTo("no users with ids [7]");
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 25})
    void aModuleRunsOnAnImageWithOnlyJavaBase(int jdk) throws Exception {
        Project project = withUsers(jdk);
        project.write("src/main/java/module-info.java", "module shop { requires dev.errata.annotations; }");
        writeMain(project, """
                isNotFound(Result.of(() -> { throw new Exception(ERR_NOT_FOUND.toException()); }).err())
                    + " " + Errors.report(Errors.from(new Exception("x"))).lines().findFirst().get()""");
        assertThat(project.compile("javac", "-Xlint:all", "-p", RUNTIME, "-processorpath", PROCESSOR, "-d", "out"))
                .isEmpty();
        project.jdk("jlink", "-p", path("out", RUNTIME), "--add-modules", "shop", "--output", "image");
        assertThat(project.run(List.of(temp + "/image/bin/java", "--list-modules"))
                        .lines())
                .map(line -> line.replaceAll("@.*", ""))
                .containsExactlyInAnyOrder("dev.errata", "dev.errata.annotations", "java.base", "shop");
        assertThat(project.run(List.of(temp + "/image/bin/java", "-m", "shop/app.Main")))
                .isEqualTo("true java.lang.Exception: x");
    }

    @Test
    void aParentComesFromAnotherJar() throws Exception {
        Project library = new Project(temp.resolve("library"), 17);
        library.write("src/main/java/shop/users/Users.java", BuildTool.readme("java"));
        library.compile("javac", "-cp", RUNTIME, "-processorpath", PROCESSOR, "-d", "out", "-s", ".");
        library.jdk("jar", "--create", "--file", "users.jar", "-C", "out", ".");
        Project project = new Project(temp, 17);
        project.writeJava("app.NoPayer", "@Sentinel interface NoPayer extends shop.users.Users.NotFound {}");
        writeMain(project, """
                List.of(isNotFound(AppErrors.ERR_NO_PAYER), Errors.kindOf(AppErrors.ERR_NO_PAYER),
                    AppErrors.ERR_NO_PAYER.toException() instanceof NotFoundException)""");
        String classPath = path("library/users.jar", RUNTIME);
        project.compile("javac", "-cp", classPath, "-processorpath", PROCESSOR, "-d", "out");
        assertThat(project.jdk("java", "-cp", path("out", classPath), "app.Main"))
                .isEqualTo("[true, NOT_FOUND, true]");
    }

    @ParameterizedTest
    @CsvSource({"17,true", "17,false", "25,true", "25,false"})
    void worksWithAutoValuesTypesAndLombokOnEitherSide(int jdk, boolean othersFirst) throws Exception {
        Project project = withUsers(jdk);
        project.writeJava(
                "app.Money", "@com.google.auto.value.AutoValue abstract class Money { abstract long cents(); }");
        project.writeJava(
                "app.Owes", "@ErrorType(message = \"owes {money}\") interface Owes { AutoValue_Money money(); }");
        project.writeJava("app.Order", "@lombok.Value class Order { AppErrors.OwesError err; }");
        project.writeJava("app.Debt", "@lombok.Getter class Debt extends Exception { private long cents = 5; }");
        project.writeJava("app.Unpaid", "@ErrorType(adopts = Debt.class) interface Unpaid { long cents(); }");
        writeMain(
                project,
                "new Order(new AppErrors.OwesError(new AutoValue_Money(AppErrors.asUnpaid(new Debt()).get().cents()))).getErr()");
        String others = jars("lombok", "auto-value");
        String processors = othersFirst ? path(others, PROCESSOR) : path(PROCESSOR, others);
        String classPath = path(RUNTIME, jars("lombok", "auto-value-annotations"));
        assertThat(project.compile("javac", "-cp", classPath, "-processorpath", processors, "-d", "out"))
                .doesNotContain("errata");
        assertThat(project.jdk("java", "-cp", path("out", RUNTIME), "app.Main")).isEqualTo("owes Money{cents=5}");
    }

    @Test
    void aSwitchWithRecordPatternsIsExhaustive() throws Exception {
        Project project = withUsers(25);
        writeMain(project, """
                switch (Result.<String>failure(new MissingError(List.of(7L)).wrap("x"))) {
                  case Result.Ok(var value) -> value;
                  case Result.Failure(var err) -> switch (asUsersError(err).orElseThrow()) {
                    case MissingError(var ids, _) -> "missing " + ids;
                    case NotFoundError() -> "none";
                  };
                }""");
        assertThat(project.compile("javac", "-Xlint:all", "-cp", RUNTIME, "-processorpath", PROCESSOR, "-d", "out"))
                .isEmpty();
        assertThat(project.jdk("java", "-cp", path("out", RUNTIME), "app.Main")).isEqualTo("missing [7]");
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 25})
    void aModuleThatOpensNothingSendsItsDataAndKeepsItsSecrets(int jdk) throws Exception {
        Project project = withUsers(jdk);
        project.write("src/main/java/module-info.java", "module shop { requires dev.errata.annotations; }");
        project.writeJava("app.Rejected", """
                @ErrorType(message = "{part} {plain} {login} {box}", kind = Kind.ABORTED) interface Rejected {
                  @ErrorData record Part(int id, @Sensitive String pin) {}
                  record Plain(List<String> tags) {}
                  record Login(@Sensitive String password) {}
                  record Box(Object content) {}
                  Part part(); Object plain(); Object login(); Object box();
                }""");
        writeMain(project, """
                Problem.of(new AppErrors.RejectedError(new Rejected.Part(1, "hunter2"), new Rejected.Plain(List.of("a")),
                    new Rejected.Login("hunter2"), new Rejected.Box(new Rejected.Login("hunter2"))))""");
        project.compile("javac", "-p", RUNTIME, "-processorpath", PROCESSOR, "-d", "out");
        assertThat(project.jdk("java", "-p", path("out", RUNTIME), "-m", "shop/app.Main"))
                .contains("detail=Part[id=1, pin=[redacted]] Plain[tags=[a]] [redacted] [redacted],")
                .contains("fields={part={id=1}, plain=Plain[tags=[a]]}");
    }
}
