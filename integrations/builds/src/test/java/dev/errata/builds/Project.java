package dev.errata.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A user's project in a folder outside the checkout, and the real tools that build it. */
final class Project {
    static final String RUNTIME = jars("errata-runtime", "errata-annotations");
    static final String PROCESSOR = jars("errata-processor", "errata-runtime", "errata-annotations");

    final Path root;
    final int jdk;

    Project(Path root, int jdk) {
        this.root = root;
        this.jdk = jdk;
    }

    static String jars(String... names) {
        return Stream.of(names)
                .map(name ->
                        Path.of("target/jars", name + ".jar").toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    static String path(String... entries) {
        return String.join(File.pathSeparator, entries);
    }

    static String environment(String name) {
        return Objects.requireNonNull(System.getenv(name), name + " is not set: .ci/run shows how");
    }

    void write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), text);
    }

    /** Writes a class under {@code src/main/java}, with its package and the usual imports. */
    void writeJava(String name, String body) throws IOException {
        write(
                "src/main/java/" + name.replace('.', '/') + ".java",
                "package " + name.substring(0, name.lastIndexOf('.')) + "; import dev.errata.*; "
                        + "import dev.errata.annotations.*; import java.util.*;\n" + body);
    }

    /** Returns the text of the files under a folder that have one of the extensions, by relative path. */
    Map<String, String> read(String folder, String extensions) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root.resolve(folder))) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(" + extensions + ")"))
                    .toList()) {
                texts.put(root.resolve(folder).relativize(file).toString(), Files.readString(file));
            }
        }
        return texts;
    }

    String home() {
        return environment("JAVA" + jdk + "_HOME");
    }

    /** Runs a tool of the JDK. */
    String jdk(String tool, String... arguments) throws IOException, InterruptedException {
        return run(Stream.concat(Stream.of(home() + "/bin/" + tool), Stream.of(arguments))
                .toList());
    }

    /** Runs a compiler on all the sources, after the given arguments. */
    String compile(String tool, String... arguments) throws IOException, InterruptedException {
        return jdk(tool, withSources(arguments).toArray(String[]::new));
    }

    /** Runs javac on all the sources, and returns what it printed, having checked that it failed. */
    String failToCompile(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(home() + "/bin/javac"));
        command.addAll(withSources(arguments));
        return run(command, 1);
    }

    private List<String> withSources(String... arguments) throws IOException {
        List<String> all = new ArrayList<>(List.of(arguments));
        read("src/main/java", "java").keySet().forEach(file -> all.add("src/main/java/" + file));
        return all;
    }

    /** Returns what the command printed, having checked that it succeeded. */
    String run(List<String> command) throws IOException, InterruptedException {
        return run(command, 0);
    }

    /** Returns what the command printed, having checked that it ended with the status. */
    String run(List<String> command, int status) throws IOException, InterruptedException {
        Path log = root.resolve("output.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(root.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("JAVA_HOME", home());
        builder.environment().keySet().removeIf(name -> name.startsWith("MAVEN_") && !name.equals("MAVEN_OPTS"));
        Process process = builder.start();
        boolean ended = process.waitFor(15, TimeUnit.MINUTES);
        process.destroyForcibly();
        String output = Files.readString(log).strip();
        assertThat(ended && process.exitValue() == status)
                .as("%s printed:%n%s", command, output)
                .isTrue();
        return output;
    }
}
