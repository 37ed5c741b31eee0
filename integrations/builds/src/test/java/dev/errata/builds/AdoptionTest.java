package dev.errata.builds;

import static dev.errata.builds.Project.PROCESSOR;
import static dev.errata.builds.Project.RUNTIME;
import static dev.errata.builds.Project.jars;
import static dev.errata.builds.Project.path;
import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Adoption, however a program is packaged. No program here registers anything, or names a generated class. */
class AdoptionTest {
    private static final String LOW_FUNDS = """
            public class LowFundsException extends RuntimeException {
              private static final long serialVersionUID = 1;
              public long getBalance() { return 5; }
            }""";

    private static final String BANK = """
            interface Bank {
              @ErrorType(kind = Kind.FAILED_PRECONDITION, message = "balance {balance} is too low",
                  adopts = LowFundsException.class)
              interface LowBalance { long balance(); }
            }""";

    private static final String TAKEN = """
            @Sentinel(kind = Kind.ALREADY_EXISTS, adopts = java.sql.SQLException.class, when = "SQLState=23505")
            interface Taken {}""";

    private static final String LOW_DETAIL = "Problem.of(Errors.from(new shop.bank.LowFundsException())).detail()";
    private static final String TAKEN_KIND = "Errors.kindOf(new java.sql.SQLException(\"\", \"23505\"))";
    private static final String LOW = "balance 5 is too low";

    @TempDir
    Path temp;

    private Project bank() throws IOException {
        Project project = new Project(temp, 17);
        project.writeJava("shop.bank.LowFundsException", LOW_FUNDS);
        project.writeJava("shop.bank.Bank", BANK);
        return project;
    }

    private static void writeMain(Project project, String expression) throws IOException {
        project.writeJava(
                "app.Main",
                "public class Main { public static void main(String[] args) { System.out.println(" + expression
                        + "); } }");
    }

    /** Returns the path of a jar that holds one class, and what was generated for it. */
    private String jarOf(String className, String source) throws IOException, InterruptedException {
        Project library = new Project(temp.resolve(className), 17);
        library.writeJava(className, source);
        return pack(library, "library.jar");
    }

    private static String pack(Project project, String jar) throws IOException, InterruptedException {
        project.compile("javac", "-cp", RUNTIME, "-processorpath", PROCESSOR, "-d", "out");
        project.jdk("jar", "--create", "--file", jar, "-C", "out", ".");
        return project.root.resolve(jar).toString();
    }

    private static void maven(Project project, String dependencies, String plugin, String... goals)
            throws IOException, InterruptedException {
        BuildTool.MAVEN.setUp(project, List.of(), List.of());
        String jarPlugin = "<plugin><artifactId>maven-jar-plugin</artifactId><version>3.5.1</version></plugin>";
        project.write(
                "pom.xml",
                Files.readString(project.root.resolve("pom.xml"))
                        .replace("</dependencies>", dependencies + "</dependencies>")
                        .replace("</plugins>", plugin + jarPlugin + "</plugins>"));
        project.run(Stream.concat(
                        Stream.of("mvn", "--batch-mode", BuildTool.REPOSITORY, "compile", "jar:jar"), Stream.of(goals))
                .toList());
    }

    private static String boot(String artifact) {
        return BuildTool.xml("org.springframework.boot:spring-boot" + artifact + ":" + System.getProperty("boot"));
    }

    @Test
    void inABootJarAndAfterARestartByDevtools() throws Exception {
        Project project = bank();
        project.writeJava("shop.db.Taken", TAKEN);
        project.writeJava("app.Main", """
                import java.util.concurrent.*;
                public class Main {
                  public static void main(String[] args) {
                    org.springframework.boot.SpringApplication.run(Main.class, args);
                    ClassLoader loader = Main.class.getClassLoader();
                    var onPool = new CompletableFuture<String>();
                    ForkJoinPool.commonPool().execute(() -> onPool.completeAsync(() -> %s + ", " + %s, Runnable::run));
                    String answer = onPool.join();
                    Err lead = Errors.lead(new java.sql.SQLException("", "23505")).orElseThrow();
                    System.out.println("> " + loader.getClass().getSimpleName() + ": " + answer + ", "
                        + (lead.getClass().getClassLoader() == loader));
                    if (args.length > 0 && System.setProperty("restarted", "yes") == null) {
                      org.springframework.boot.devtools.restart.Restarter.getInstance().restart();
                    } else {
                      System.exit(0);
                    }
                  }
                }""".formatted(LOW_DETAIL, TAKEN_KIND));
        maven(
                project,
                "<dependency>" + boot("-devtools") + "</dependency>",
                "<plugin>" + boot("-maven-plugin")
                        + "<configuration><excludeDevtools>false</excludeDevtools></configuration></plugin>",
                "spring-boot:repackage");
        String answer = ": " + LOW + ", ALREADY_EXISTS, true";

        assertThat(project.jdk("java", "-jar", "target/shop-1.jar").lines())
                .filteredOn(line -> line.startsWith("> "))
                .containsExactly("> LaunchedClassLoader" + answer);

        project.jdk("jar", "xf", "target/shop-1.jar", "BOOT-INF/lib");
        assertThat(project.jdk("java", "-cp", path("target/classes", "BOOT-INF/lib/*"), "app.Main", "restart")
                        .lines())
                .filteredOn(line -> line.startsWith("> "))
                .containsExactly("> RestartClassLoader" + answer, "> RestartClassLoader" + answer);
    }

    @Test
    void shadingNeedsTheTransformerThatTheDocsGive() throws Exception {
        String database = jarOf("shop.db.Taken", TAKEN);
        Project project = bank();
        writeMain(project, "Errors.kindOf(new shop.bank.LowFundsException()) + \" \" + " + TAKEN_KIND);
        String relocations = """
                <relocations>
                  <relocation><pattern>shop</pattern><shadedPattern>vendor.shop</shadedPattern></relocation>
                  <relocation><pattern>dev.errata</pattern><shadedPattern>vendor.errata</shadedPattern></relocation>
                </relocations>""";
        String transformer = Files.readString(Path.of("../../docs/troubleshooting.md"))
                .replaceAll("(?s).*(<transformers>.*</transformers>).*", "$1");
        String execution =
                "<execution><id>%1$s</id><configuration><outputFile>%1$s.jar</outputFile>%2$s</configuration></execution>";
        maven(
                project,
                "",
                """
                <plugin><artifactId>maven-shade-plugin</artifactId><version>3.6.2</version>
                  <configuration><extraJars><jar>%s</jar></extraJars></configuration><executions>%s</executions>
                </plugin>""".formatted(
                                database,
                                execution.formatted("merged", relocations + transformer)
                                        + execution.formatted("relocated", relocations)
                                        + execution.formatted("plain", "")),
                "shade:shade@merged",
                "shade:shade@relocated",
                "shade:shade@plain");

        assertThat(project.jdk("java", "-cp", "merged.jar", "app.Main"))
                .isEqualTo("FAILED_PRECONDITION ALREADY_EXISTS");
        assertThat(project.jdk("java", "-cp", "relocated.jar", "app.Main")).isEqualTo("UNKNOWN UNKNOWN");
        assertThat(project.jdk("java", "-cp", "plain.jar", "app.Main")).isEqualTo("FAILED_PRECONDITION UNKNOWN");
    }

    @Test
    void aNamedModuleNeedsOnlyTheLineThatTheDiagnosticGives() throws Exception {
        Project project = bank();
        writeMain(project, LOW_DETAIL);
        String module = "module shop { requires dev.errata.annotations; %s }";
        String provides = "provides dev.errata.spi.Adopter with shop.bank.BankErrorsAdopter;";
        project.write("src/main/java/module-info.java", module.formatted(""));
        assertThat(project.failToCompile("-Werror", "-p", RUNTIME, "-processorpath", PROCESSOR, "-d", "refused"))
                .contains(provides);

        project.write("src/main/java/module-info.java", module.formatted(provides));
        assertThat(project.compile("javac", "-Xlint:all", "-p", RUNTIME, "-processorpath", PROCESSOR, "-d", "out"))
                .isEmpty();
        assertThat(project.jdk("java", "-p", path("out", RUNTIME), "-m", "shop/app.Main"))
                .isEqualTo(LOW);
    }

    @Test
    void withLombokGettersAndThenUnderProGuard() throws Exception {
        Project project = bank();
        project.writeJava(
                "shop.bank.LowFundsException",
                "@lombok.Getter public class LowFundsException extends RuntimeException { private long balance = 5; }");
        writeMain(project, LOW_DETAIL);
        String classPath = path(RUNTIME, jars("lombok", "jspecify"));
        project.compile("javac", "-cp", classPath, "-processorpath", path(jars("lombok"), PROCESSOR), "-d", "first");
        project.compile("javac", "-cp", classPath, "-processorpath", path(PROCESSOR, jars("lombok")), "-d", "out");
        assertThat(project.read("out", "java")).isEqualTo(project.read("first", "java"));
        assertThat(project.jdk("java", "-cp", path("out", RUNTIME), "app.Main")).isEqualTo(LOW);

        project.jdk("jar", "xf", jars("errata-runtime"), "META-INF/proguard/errata.pro");
        project.write("app.pro", """
                -injars out(**.class,META-INF/services/*)
                -injars %s(!module-info.class,**.class)
                -injars %s(!module-info.class,**.class)
                -outjars small.jar
                -libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)
                -dontwarn lombok.Generated
                -keep class app.Main { public static void main(java.lang.String[]); }
                -include META-INF/proguard/errata.pro
                """.formatted(jars("errata-runtime"), jars("errata-annotations")));
        project.jdk("java", "-cp", System.getProperty("java.class.path"), "proguard.ProGuard", "@app.pro");
        assertThat(project.jdk("java", "-cp", "small.jar", "app.Main")).isEqualTo(LOW);
    }

    @Test
    void twoJarsThatAdoptOneClassGiveOneChoiceAndOneWarning() throws Exception {
        String first = jarOf("accounts.Taken", TAKEN);
        String second = jarOf("orders.Taken", TAKEN.replace("ALREADY_EXISTS", "ABORTED"));
        Project project = new Project(temp, 17);
        writeMain(project, TAKEN_KIND + " + \" \" + " + TAKEN_KIND);
        project.compile("javac", "-cp", RUNTIME, "-d", "out");

        for (String order : List.of(path(first, second), path(second, first))) {
            assertThat(project.jdk("java", "-cp", path("out", order, RUNTIME), "app.Main"))
                    .containsOnlyOnce("java.sql.SQLException is adopted by accounts TAKEN and by orders TAKEN")
                    .endsWith("ALREADY_EXISTS ALREADY_EXISTS");
        }
    }

    @Test
    void aLibraryAdoptsItsExceptionsAndBreaksNoCaller() throws Exception {
        Project library = new Project(temp.resolve("library"), 17);
        library.writeJava("shop.bank.LowFundsException", LOW_FUNDS);
        library.writeJava(
                "shop.bank.Account", "public class Account { public void pay() { throw new LowFundsException(); } }");
        String before = pack(library, "before.jar");
        library.writeJava("shop.bank.Bank", BANK);
        String after = pack(library, "after.jar");

        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.getClassPathEntries().addAll(List.of(RUNTIME.split(File.pathSeparator, -1)));
        List<JApiClass> classes = new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(new File(before), "1"), new JApiCmpArchive(new File(after), "2"));
        assertThat(classes).allMatch(JApiClass::isBinaryCompatible);
        // japicmp calls a new record incompatible with sources, though no source can have named it yet.
        assertThat(classes)
                .allMatch(type -> type.isSourceCompatible() || type.getChangeStatus() == JApiChangeStatus.NEW);
        assertThat(classes)
                .filteredOn(type -> type.getChangeStatus() == JApiChangeStatus.UNCHANGED)
                .map(JApiClass::getFullyQualifiedName)
                .containsExactlyInAnyOrder("shop.bank.Account", "shop.bank.LowFundsException");

        Project caller = new Project(temp, 17);
        caller.writeJava("app.Main", """
                public class Main { public static void main(String[] args) {
                  try { new shop.bank.Account().pay(); } catch (shop.bank.LowFundsException e) {
                    System.out.println(e.getBalance() + (args.length > 0 ? " " + Errors.kindOf(e) : ""));
                  }
                } }""");
        caller.compile("javac", "-cp", path(before, RUNTIME), "-d", "out");
        assertThat(caller.jdk("java", "-cp", path("out", after), "app.Main")).isEqualTo("5");
        assertThat(caller.jdk("java", "-cp", path("out", after, RUNTIME), "app.Main", "kind"))
                .isEqualTo("5 FAILED_PRECONDITION");
    }

    @Test
    void anAnnotationCanNameAnAdoptedClassButNoSubclassOfAGeneratedOne() throws Exception {
        Project project = new Project(temp, 17);
        project.writeJava("shop.Handles", "@interface Handles { Class<? extends Throwable> value(); }");
        project.writeJava("shop.Advice", "@Handles(OldException.class) class Advice {}");
        project.writeJava("shop.Gone", "@Sentinel interface Gone {}");
        project.writeJava(
                "shop.OldException",
                "class OldException extends ShopErrors.GoneException { OldException() { super(\"old\", null); } }");
        assertThat(project.failToCompile("-cp", RUNTIME, "-processorpath", PROCESSOR, "-d", "refused"))
                .contains("Class<OldException> cannot be converted to Class<? extends Throwable>");

        project.writeJava("shop.Gone", "@Sentinel(adopts = OldException.class) interface Gone {}");
        project.writeJava("shop.OldException", "class OldException extends RuntimeException {}");
        assertThat(project.compile("javac", "-cp", RUNTIME, "-processorpath", PROCESSOR, "-d", "out"))
                .isEmpty();
    }
}
