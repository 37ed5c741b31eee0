package dev.errata.internal.edge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import dev.errata.processor.fails.DeclaredErrors;
import dev.errata.processor.fails.FailsAnnotations;
import dev.errata.processor.source.Semantics;
import java.io.File;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the processor's rule and the integrations' to the lists that the sources under {@code lists/} expect. */
class FailsListTest {
    private static final String EXPECT = "shop.Expect";
    private static final StandardJavaFileManager FILES =
            ToolProvider.getSystemJavaCompiler().getStandardFileManager(null, null, UTF_8);

    @TempDir
    static Path classes;

    private static List<Path> sources;
    private static long marks;

    private record Finding(String method, Object expected, String found) {
        Finding(String method, Object expected, Optional<Stream<String>> names) {
            this(
                    method,
                    expected,
                    names.map(list -> list.sorted().toList().toString()).orElse("none"));
        }
    }

    @BeforeAll
    static void compile() throws IOException {
        sources = filesUnder(Path.of("src/test/resources/lists"));
        for (Path source : sources) {
            marks += Files.readString(source).split("@Expect", -1).length - 1;
        }
        assertThat(javac(sources).call()).isTrue();
    }

    @AfterAll
    static void close() throws IOException {
        FILES.close();
    }

    @Test
    void theProcessorFindsThemInSources() throws IOException {
        JavacTask task = javac(sources);
        List<Element> types = new ArrayList<>();
        task.analyze().forEach(types::add);

        assertThat(foundByProcessor(task, types)).hasSize((int) marks).allSatisfy(FailsListTest::assertExpected);
    }

    @Test
    void theProcessorFindsThemInClassFiles() throws IOException {
        JavacTask task = javac(List.of());
        List<TypeElement> types = classNames().stream()
                .filter(name -> !name.contains("$"))
                .map(task.getElements()::getTypeElement)
                .toList();

        assertThat(foundByProcessor(task, types)).hasSize((int) marks).allSatisfy(FailsListTest::assertExpected);
    }

    @Test
    void theIntegrationsFindThemByReflectionAlsoOnBridges() throws Exception {
        List<Finding> findings = new ArrayList<>();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            Class<? extends Annotation> expect = loader.loadClass(EXPECT).asSubclass(Annotation.class);
            for (String name : classNames()) {
                for (Method method : loader.loadClass(name).getDeclaredMethods()) {
                    if (method.isAnnotationPresent(expect)) {
                        findings.add(new Finding(
                                method.toString(),
                                expect.getMethod("value").invoke(method.getAnnotation(expect)),
                                FailsList.of(method)
                                        .map(list -> list.errors().stream().map(Class::getSimpleName))));
                    }
                }
            }
        }

        assertThat(findings).hasSizeGreaterThan((int) marks).allSatisfy(FailsListTest::assertExpected);
    }

    private static void assertExpected(Finding finding) {
        assertThat(finding.found()).as(finding.method()).isEqualTo(finding.expected());
    }

    private static List<Finding> foundByProcessor(JavacTask task, List<? extends Element> types) {
        Semantics code = new Semantics(task) {};
        FailsAnnotations lists = new FailsAnnotations(code, new DeclaredErrors(code));
        List<Finding> findings = new ArrayList<>();
        for (ExecutableElement method :
                types.stream().flatMap(FailsListTest::methodsIn).distinct().toList()) {
            for (AnnotationMirror annotation : method.getAnnotationMirrors()) {
                if (annotation.getAnnotationType().toString().equals(EXPECT)) {
                    findings.add(new Finding(
                            method.getEnclosingElement() + "." + method,
                            Semantics.memberOf(annotation, "value").getValue(),
                            lists.of(method)
                                    .map(list -> list.stream()
                                            .map(error -> error.getSimpleName().toString()))));
                }
            }
        }
        return findings;
    }

    private static Stream<ExecutableElement> methodsIn(Element element) {
        return element instanceof ExecutableElement method
                ? Stream.of(method)
                : element.getEnclosedElements().stream().flatMap(FailsListTest::methodsIn);
    }

    private static JavacTask javac(List<Path> files) {
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + classes;
        List<String> options = List.of("-proc:none", "-cp", classPath, "-d", classes.toString());
        return (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(null, FILES, null, options, null, FILES.getJavaFileObjectsFromPaths(files));
    }

    private static List<String> classNames() throws IOException {
        return filesUnder(classes).stream()
                .map(file -> classes.relativize(file)
                        .toString()
                        .replace(".class", "")
                        .replace(File.separator, "."))
                .toList();
    }

    private static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
