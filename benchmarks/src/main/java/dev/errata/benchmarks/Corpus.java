package dev.errata.benchmarks;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Writes the sources whose compiling is measured, one type to a file. */
final class Corpus {
    private static final String FIELDS = "String name(); int count(); java.util.List<Long> ids();";

    /** Ten lines, two of which use errors. */
    private static final String METHOD = """
                Err step#(List<String> names, Map<String, Integer> counts) {
                    for (String name : names) {
                        int count = counts.getOrDefault(name.strip(), #) + name.length();
                        if (count == 0 || name.startsWith("x")) {
                            return Errors.errorf("row %d: %w", count, ERR_EMPTY).wrap("step " + name);
                        }
                        counts.put(name, names.stream().mapToInt(String::length).sum());
                    }
                    return names.isEmpty() ? ERR_EMPTY : null;
                }
            """;

    private Corpus() {}

    /** Every fourth error is a sentinel, which the next three extend. */
    static Path errors(Path root, int count) throws IOException {
        return write(
                root.resolve("errors" + count),
                count,
                i -> i % 4 == 0
                        ? "@Sentinel(kind = Kind.ABORTED) public interface T" + i + " {}"
                        : typed(i, " extends T" + (i - i % 4)));
    }

    static Path typedErrors(Path root, int count) throws IOException {
        return write(root.resolve("typed" + count), count, i -> typed(i, ""));
    }

    static Path autoValues(Path root, int count) throws IOException {
        String accessors = "abstract " + FIELDS.replace("; ", "; abstract ");
        return write(
                root.resolve("values" + count),
                count,
                i -> "@com.google.auto.value.AutoValue public abstract class T" + i + " { " + accessors + " }");
    }

    /** Writes classes that break no rule, in which a fifth of the methods have a list and call the one before. */
    static Path application(Path root, int lines) throws IOException {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < 20; i++) {
            String method = METHOD.replace("#", Integer.toString(i));
            body.append(
                    i % 5 < 4
                            ? method
                            : "@Fails(Empty.class)" + method.replace(": null", ": step" + (i - 1) + "(names, counts)"));
        }
        Path project = root.resolve("application" + lines);
        Files.writeString(
                Files.createDirectories(project.resolve("errors")).resolve("Empty.java"),
                "package shop; @dev.errata.annotations.Sentinel interface Empty {}");
        return write(
                project,
                lines / 200,
                i -> "import java.util.*; import static shop.ShopErrors.*; class T" + i + " {" + body + "}");
    }

    /** Writes one class whose methods each discard a call to another, which the plugin has to look up. */
    static Path oneLargeClass(Path root, int methods) throws IOException {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < methods; i++) {
            body.append("void step#(Err err) { note(err); Err copy = err.wrap(\"x\"); note(copy); }\n"
                    .replace("#", Integer.toString(i)));
        }
        body.append("Err note(Err err) { System.out.println(err); return err; }");
        return write(root.resolve("large" + methods), 1, i -> "class T" + i + " {" + body + "}");
    }

    /** Unpacks a library's jar of sources. */
    static Path unpacked(Path root, Path jar) throws IOException {
        Path project = root.resolve("library");
        try (FileSystem archive = FileSystems.newFileSystem(jar);
                Stream<Path> files = Files.walk(archive.getPath(""))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                Path copy = project.resolve("src").resolve(file.toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        return project;
    }

    private static String typed(int i, String parent) {
        return "@ErrorType(message = \"no {name} in {ids}\") public interface T" + i + parent + " { " + FIELDS + " }";
    }

    private static Path write(Path project, int count, IntFunction<String> type) throws IOException {
        Path sources = Files.createDirectories(project.resolve("src"));
        for (int i = 0; i < count; i++) {
            Files.writeString(
                    sources.resolve("T" + i + ".java"),
                    "package shop; import dev.errata.*; import dev.errata.annotations.*; " + type.apply(i));
        }
        return project;
    }
}
