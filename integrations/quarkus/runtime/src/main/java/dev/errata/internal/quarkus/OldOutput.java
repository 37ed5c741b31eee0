package dev.errata.internal.quarkus;

import dev.errata.internal.http.Json;
import io.quarkus.dev.spi.HotReplacementContext;
import io.quarkus.dev.spi.HotReplacementSetup;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * In dev mode, deletes a domain's generated classes just before Quarkus compiles one of its declarations, as Maven and
 * Gradle do. Otherwise an import loads an old record, and javac 17 crashes when that is generated again.
 */
public final class OldOutput implements HotReplacementSetup {
    private static final Pattern DECLARES =
            Pattern.compile("(?m)^\\s*@([\\w.]+\\.)?(ErrorType|Sentinel|ErrorDomain)\\b");
    private static final Pattern OWN_DOMAIN = Pattern.compile("(?m)^\\s*@([\\w.]+\\.)?ErrorDomain\\b");

    private final Map<Path, Long> lastSeen = new HashMap<>();

    @Override
    public void setupHotDeployment(HotReplacementContext context) {
        context.getSourcesDir().forEach(this::changedIn);
        context.addPreScanStep(() -> {
            try {
                for (Path sources : context.getSourcesDir()) {
                    for (Path changed : changedIn(sources)) {
                        for (Path classes : context.getClassesDir()) {
                            deleteOutputOf(sources, changed, classes);
                        }
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException("Errata cannot delete its old output", e);
            }
        });
    }

    private List<Path> changedIn(Path sources) {
        return filesIn(sources, Integer.MAX_VALUE, name -> name.endsWith(".java")).stream()
                .filter(file -> !Objects.equals(lastSeen.put(file, timeOf(file)), timeOf(file)))
                .toList();
    }

    /** Deletes only what this source will have generated again. Its domain's catalogue says what that is. */
    private static void deleteOutputOf(Path sources, Path changed, Path classes) throws IOException {
        String text = Files.readString(changed, StandardCharsets.ISO_8859_1);
        if (!DECLARES.matcher(text).find()) {
            return;
        }
        String type =
                sources.relativize(changed).toString().replace(".java", "").replace(File.separatorChar, '.');
        boolean inPackagesDomain =
                type.endsWith("package-info") || !OWN_DOMAIN.matcher(text).find();
        Path index = classes.resolve("META-INF/errata-index/" + type.replaceFirst("\\.[^.]*$", "") + ".txt");
        List<String> neighbours = inPackagesDomain && Files.exists(index) ? Files.readAllLines(index) : List.of();

        for (Path file : filesIn(classes.resolve("META-INF/errata"), 1, name -> name.endsWith(".json"))) {
            Map<String, ?> catalogue = Json.readObject(Files.readString(file));
            Path generated =
                    classes.resolve(String.valueOf(catalogue.get("class")).replace('.', '/') + ".class");
            if (timeOf(generated) < timeOf(changed)
                    && interfacesIn(catalogue)
                            .anyMatch(name -> (name + ".").startsWith(type + ".") || neighbours.contains(name))) {
                String nested = generated.toFile().getName().replace(".class", "$");
                for (Path old : filesIn(generated.resolveSibling(""), 1, name -> name.startsWith(nested))) {
                    Files.delete(old);
                }
                Files.deleteIfExists(generated);
            }
        }
    }

    private static Stream<String> interfacesIn(Map<String, ?> catalogue) {
        return catalogue.get("errors") instanceof List<?> errors
                ? errors.stream().map(error -> String.valueOf(((Map<?, ?>) error).get("interface")))
                : Stream.of();
    }

    private static List<Path> filesIn(Path folder, int depth, Predicate<String> name) {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.walk(folder, depth) : Stream.of()) {
            return files.filter(file -> name.test(file.toFile().getName())).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static long timeOf(Path file) {
        return file.toFile().lastModified();
    }
}
