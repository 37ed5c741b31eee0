package dev.errata.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * javac with one file manager for each thread, since indexing the jars of the class path takes longer than a small
 * compile. A file manager remembers options such as {@code -cp}, so a test that needs those uses a {@link Workspace}.
 */
final class WarmCompiler implements JavaCompiler {
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    private static final ThreadLocal<StandardJavaFileManager> FILES =
            ThreadLocal.withInitial(() -> keptOpen(JAVAC.getStandardFileManager(null, Locale.ROOT, UTF_8)));

    private static StandardJavaFileManager keptOpen(StandardJavaFileManager files) {
        Class<?>[] types = {StandardJavaFileManager.class};
        return (StandardJavaFileManager) Proxy.newProxyInstance(
                WarmCompiler.class.getClassLoader(), types, (proxy, method, arguments) -> {
                    try {
                        return method.getName().equals("close") ? null : method.invoke(files, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }

    @Override
    public StandardJavaFileManager getStandardFileManager(
            DiagnosticListener<? super JavaFileObject> listener, Locale locale, Charset charset) {
        return FILES.get();
    }

    @Override
    public CompilationTask getTask(
            Writer out,
            JavaFileManager files,
            DiagnosticListener<? super JavaFileObject> listener,
            Iterable<String> options,
            Iterable<String> classes,
            Iterable<? extends JavaFileObject> sources) {
        return JAVAC.getTask(out, files, listener, options, classes, sources);
    }

    @Override
    public int isSupportedOption(String option) {
        return JAVAC.isSupportedOption(option);
    }

    @Override
    public int run(InputStream in, OutputStream out, OutputStream err, String... arguments) {
        return JAVAC.run(in, out, err, arguments);
    }

    @Override
    public Set<SourceVersion> getSourceVersions() {
        return JAVAC.getSourceVersions();
    }
}
