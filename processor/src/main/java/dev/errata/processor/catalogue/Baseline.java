package dev.errata.processor.catalogue;

import dev.errata.processor.catalogue.Catalogue.Entry;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.Reporter;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.diagnostic.Wording;
import dev.errata.processor.model.ClassId;
import dev.errata.processor.model.Domain;
import dev.errata.processor.model.ErrorDeclaration;
import dev.errata.processor.model.ErrorSpec;
import dev.errata.processor.model.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rule {@code breaking-change}: compares each domain with its catalogue from the last release. */
public final class Baseline {
    public static final String OPTION = "errata.baseline";

    private final Reporter reporter;

    /** The released domains that this compile has not met yet. */
    private final Map<String, Catalogue> released = new LinkedHashMap<>();

    private final Set<String> classesWritten = new HashSet<>();

    public Baseline(Map<String, @Nullable String> options, Reporter reporter) {
        this.reporter = reporter;
        if (options.containsKey(OPTION)) {
            load(Objects.requireNonNullElse(options.get(OPTION), ""));
        }
    }

    private void load(String directory) {
        try {
            Path root = Path.of(directory);
            if (directory.isEmpty() || !Files.isDirectory(root)) {
                complain(Wording.quote(directory)
                        + " is not a directory: name the one with the last release's catalogues");
                return;
            }
            Path inJar = root.resolve("META-INF/errata");
            try (Stream<Path> files = Files.list(Files.isDirectory(inJar) ? inJar : root)) {
                files.filter(file -> file.toString().endsWith(".json")).sorted().forEach(this::load);
            }
        } catch (IOException | InvalidPathException e) {
            complain(Wording.quote(directory) + " cannot be read: " + e);
        }
    }

    private void load(Path file) {
        try {
            Catalogue catalogue = CatalogueReader.read(file);
            if (released.putIfAbsent(catalogue.domain(), catalogue) != null) {
                complain(file + " is a second catalogue of " + catalogue.domain() + ": remove one");
            }
        } catch (IOException e) {
            complain(file + " is not a catalogue: "
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    private void complain(String message) {
        reporter.report(Rule.BAD_OPTION, null, "in -A" + OPTION + ", " + message);
    }

    public void check(Domain domain, List<ErrorDeclaration> members) {
        classesWritten.add(domain.id().generated().toString());
        Catalogue before = released.remove(domain.id().name());
        if (before == null) {
            return;
        }
        Map<String, Entry> unmet = new LinkedHashMap<>();
        before.errors().forEach(error -> unmet.put(error.code(), error));
        Map<ClassId, ErrorDeclaration> declarations =
                members.stream().collect(Collectors.toMap(ErrorDeclaration::type, member -> member));
        for (ErrorSpec error : domain.errors()) {
            ErrorDeclaration declaration = Objects.requireNonNull(declarations.get(error.declaration()));
            Entry old = unmet.remove(error.code());
            if (old == null) {
                reporter.reportAtMost(
                        Level.NOTE,
                        Rule.BREAKING_CHANGE,
                        declaration.site(),
                        error.code() + " is new: an exhaustive switch over "
                                + domain.id().family().record() + " needs a case for it");
                continue;
            }
            Changes changes = new Changes(old, Catalogue.entryOf(error), declaration);
            for (String caution : changes.cautions()) {
                reporter.reportAtMost(
                        Level.WARN,
                        Rule.BREAKING_CHANGE,
                        declaration.site(),
                        caution + ": if that is meant, update the baseline");
            }
            for (String change : changes.toRestore()) {
                reporter.report(
                        Rule.BREAKING_CHANGE,
                        declaration.site(),
                        "restore " + change + ", or give this error a new code and keep " + old.code());
            }
        }
        Site site = domain.id().owner().isPackage()
                ? members.get(0).site()
                : domain.id().owner();
        for (Entry gone : unmet.values()) {
            reporter.report(
                    Rule.BREAKING_CHANGE,
                    site,
                    "restore " + gone.name() + ", with the code " + gone.code() + ": it was released in "
                            + before.domain());
        }
    }

    /** Reports the domains that are gone. One that was compiled earlier, as main is before the tests, still exists. */
    public void finish(Predicate<String> classExists) {
        for (Catalogue unmet : released.values()) {
            if (classesWritten.contains(unmet.className()) || !classExists.test(unmet.className())) {
                reporter.report(
                        Rule.BREAKING_CHANGE,
                        null,
                        "restore the domain " + unmet.domain() + ", which was released: @ErrorDomain(name = ...) keeps "
                                + "the name of a package that moved. If it is another module's, give each its own "
                                + "baseline");
            }
        }
    }
}
