package dev.errata.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Compiles sources in memory, and runs the result. */
final class Sources {
    private static final String IMPORTS =
            "import dev.errata.annotations.*; import dev.errata.*; import static dev.errata.Kind.*; import java.util.*; ";

    private Sources() {}

    /** Returns a file whose package and usual imports take up no line. */
    static JavaFileObject file(String name, String body) {
        int dot = name.lastIndexOf('.');
        String pkg = dot < 0 ? "" : "package " + name.substring(0, dot) + "; ";
        return JavaFileObjects.forSourceString(name, pkg + IMPORTS + body);
    }

    static Compiler javac(String... options) {
        return Compiler.compiler(new WarmCompiler())
                .withProcessors(new ErrataProcessor(), new OptionsProcessor())
                .withOptions((Object[]) options);
    }

    static Compilation compileCleanly(JavaFileObject... files) {
        // The tests put several top-level types in a file, which javac warns of wherever they are used.
        Compilation compilation =
                javac("-Xlint:all,-path,-auxiliaryclass", "-Werror").compile(files);
        assertThat(compilation).succeededWithoutWarnings();
        return compilation;
    }

    /** Returns what a static method {@code run} of the named class returns. */
    static Object run(Compilation compilation, String className) throws ReflectiveOperationException {
        ClassLoader loader = new ClassLoader(Sources.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                JavaFileObject file = compilation
                        .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
                        .orElseThrow(() -> new ClassNotFoundException(name));
                byte[] bytes = bytesOf(file);
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
        var method = loader.loadClass(className).getDeclaredMethod("run");
        method.setAccessible(true);
        return method.invoke(null);
    }

    static String textOf(JavaFileObject file) {
        return new String(bytesOf(file), UTF_8);
    }

    static List<String> errorsOf(Compilation compilation) {
        return compilation.errors().stream()
                .map(error -> error.getMessage(Locale.ROOT))
                .toList();
    }

    private static byte[] bytesOf(JavaFileObject file) {
        try (InputStream in = file.openInputStream()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
