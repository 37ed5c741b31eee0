package dev.errata.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errata.Err;
import dev.errata.annotations.Sentinel;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Sources and an output folder on disk, for what takes more than one compile. */
final class Workspace {
    final Path sources;
    final Path out;
    private final List<Path> path = new ArrayList<>(List.of(locationOf(Err.class), locationOf(Sentinel.class)));

    Workspace(Path root, Path... dependencies) throws IOException {
        sources = Files.createDirectories(root.resolve("src"));
        out = Files.createDirectories(root.resolve("out"));
        path.addAll(List.of(dependencies));
    }

    static Path locationOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    Path write(String name, String body) throws IOException {
        return writeRaw(
                name.replace('.', '/') + ".java",
                Sources.file(name, body).getCharContent(true).toString());
    }

    Path writeRaw(String relativePath, String text) throws IOException {
        Path file = sources.resolve(relativePath);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Compiles with the earlier output on the class path, and returns the diagnostics. */
    List<String> compile(Path... files) throws IOException {
        return compile(List.of("-cp", out + File.pathSeparator + path()), files);
    }

    List<String> compile(List<String> options, Path... files) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager manager = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
            List<String> all = new ArrayList<>(options);
            all.addAll(List.of("-d", out.toString(), "-implicit:none"));
            var task = javac.getTask(null, manager, diagnostics, all, null, manager.getJavaFileObjects(files));
            task.setProcessors(List.of(new ErrataProcessor()));
            task.call();
        }
        return diagnostics.getDiagnostics().stream()
                .map(diagnostic -> diagnostic.getMessage(Locale.ROOT))
                .toList();
    }

    String path() {
        return path.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    /** Returns everything that the processor wrote, by path. */
    Map<String, String> generated() throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.toString().endsWith(".class")) {
                    texts.put(out.relativize(file).toString().replace('\\', '/'), Files.readString(file));
                }
            }
        }
        return texts;
    }

    void deleteOutput(String pathRegex) throws IOException {
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (out.relativize(file).toString().replace('\\', '/').matches(pathRegex)) {
                    Files.delete(file);
                }
            }
        }
    }
}
