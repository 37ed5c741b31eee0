package dev.errata.internal.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/** Compiles sources that a test makes. */
public final class Javac {
    private Javac() {}

    /** Compiles sources, by their paths, into a folder. They see the tests' class path and what the folder holds. */
    public static void compile(Map<String, String> sources, Path classes, String... options) throws IOException {
        Path folder = Files.createTempDirectory(Files.createDirectories(classes).getParent(), "sources");
        String classPath = classes + File.pathSeparator + System.getProperty("java.class.path");
        List<String> arguments =
                new ArrayList<>(List.of("-encoding", "UTF-8", "-d", classes.toString(), "-cp", classPath));
        arguments.addAll(List.of("-processorpath", classPath)); // JDK 23 and later do not look on the class path.
        arguments.addAll(List.of(options));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Path file = folder.resolve(source.getKey());
            Files.createDirectories(file.getParent());
            arguments.add(Files.writeString(file, source.getValue()).toString());
        }
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
        assertThat(status).as(log.toString(Charset.defaultCharset())).isZero();
    }
}
