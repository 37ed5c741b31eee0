package dev.errata.processor.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errata.processor.model.Domain;
import dev.errata.processor.model.Libraries;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** One module's list of adopters. A partial compile sees only some domains, so it keeps the entries of the others. */
final class ServiceFile {
    private static final String PATH = "META-INF/services/" + Libraries.ADOPTER;

    private final Filer filer;
    private final Set<String> adopting = new TreeSet<>();
    private final Set<String> seen = new HashSet<>();

    /** A compile of several modules must be told which, in a form that not every tool understands. */
    private final String prefix;

    ServiceFile(Filer filer, String module) {
        this.filer = filer;
        this.prefix = module.isEmpty() || isOnlyModule(filer) ? "" : module + "/";
    }

    private static boolean isOnlyModule(Filer filer) {
        try {
            filer.getResource(StandardLocation.CLASS_OUTPUT, "", PATH);
            return true;
        } catch (IOException | IllegalArgumentException e) {
            return !(e instanceof FilerException);
        }
    }

    void note(Domain domain) {
        String adopter = domain.id().adopter().toString();
        seen.add(adopter);
        if (domain.adopts()) {
            adopting.add(adopter);
        }
    }

    /** @param exists whether this compile can see the class with a canonical name */
    void write(Predicate<String> exists) throws IOException {
        List<String> before = read();
        Set<String> entries = new TreeSet<>(adopting);
        before.stream()
                .filter(entry -> !seen.contains(entry) && (isInOutput(entry) || exists.test(entry.replace('$', '.'))))
                .forEach(entries::add);
        if (entries.isEmpty() && before.isEmpty()) {
            return;
        }
        FileObject file = filer.createResource(StandardLocation.CLASS_OUTPUT, prefix, PATH);
        try (OutputStream out = file.openOutputStream()) {
            for (String entry : entries) {
                out.write((entry + "\n").getBytes(UTF_8));
            }
        }
        if (entries.isEmpty() && "file".equals(file.toUri().getScheme())) {
            Files.deleteIfExists(Path.of(file.toUri()));
        }
    }

    private List<String> read() {
        try (InputStream in = open(PATH)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .toList();
        } catch (IOException | IllegalArgumentException absent) {
            return List.of();
        }
    }

    private boolean isInOutput(String binaryName) {
        try {
            open(binaryName.replace('.', '/') + ".class").close();
            return true;
        } catch (IOException | IllegalArgumentException absent) {
            return false;
        }
    }

    private InputStream open(String path) throws IOException {
        return filer.getResource(StandardLocation.CLASS_OUTPUT, prefix, path).openInputStream();
    }
}
