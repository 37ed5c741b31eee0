package dev.errata.internal.map.input;

import dev.errata.internal.openapi.CatalogueFile;
import dev.errata.internal.openapi.CataloguedError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Reads jars, Boot jars, wars and folders, and decides which of their classes are looked into. */
public final class Inputs {
    private final List<Selector> include;
    private final List<Selector> exclude;
    private final Set<Selector> unmatched;
    private final Consumer<String> progress;
    private final List<ClassFile> classes = new ArrayList<>();
    private final List<ClassFile> libraries = new ArrayList<>();
    private final Set<CataloguedError> errors = new LinkedHashSet<>();
    private long keptBytes;

    private Inputs(List<String> include, List<String> exclude, Consumer<String> progress) {
        this.include = include.stream().map(Selector::new).toList();
        this.exclude = exclude.stream().map(Selector::new).toList();
        this.unmatched = new LinkedHashSet<>(this.include);
        this.progress = progress;
    }

    /**
     * Returns what the paths hold. Of their nested jars, those that share the root package are looked into.
     *
     * @param include packages, or names of nested jars, to look into as well
     * @param exclude packages, or names of jars, not to look into. It wins over the rest.
     * @param progress is given the place of each jar or folder as it is read
     * @throws BadInputException if a file is missing, damaged or over a limit, or an include matches nothing
     */
    public static Program read(
            List<Path> paths, List<String> include, List<String> exclude, Consumer<String> progress) {
        Inputs inputs = new Inputs(include, exclude, progress);
        paths.forEach(inputs::addPath);
        if (!inputs.unmatched.isEmpty()) {
            String text = inputs.unmatched.iterator().next().text();
            throw new BadInputException("cannot include " + text + ": no package or jar has that name", null);
        }
        return new Program(List.copyOf(inputs.classes), List.copyOf(inputs.libraries), List.copyOf(inputs.errors));
    }

    private void addPath(Path path) {
        Archive.visit(path, archive -> {
            Map<String, Entry> own = archive.classes();
            add(archive, String.valueOf(path.getFileName()), own, true);
            if (own.isEmpty()
                    && Files.isDirectory(path)
                    && archive.jars().stream().noneMatch(Inputs::isPackaged)) {
                // A folder of jars stands for each of them.
                archive.jars().forEach(jar -> addPath(path.resolve(jar.name())));
            } else {
                addNested(archive, RootPackage.of(archive.attribute("Start-Class"), own.keySet()));
            }
        });
    }

    private static boolean isPackaged(Entry jar) {
        return jar.name().startsWith("BOOT-INF/") || jar.name().startsWith("WEB-INF/");
    }

    private void addNested(Archive application, Optional<RootPackage> root) {
        sizeWithin(Limit.NESTED_JARS, 0, application.jars(), application);
        for (Entry jar : application.jars()) {
            Archive.visit(jar, nested -> {
                Map<String, Entry> found = nested.classes();
                boolean sharesRoot = root.isPresent() && root.get().holdsAnyOf(found.keySet());
                add(nested, jar.name().substring(jar.name().lastIndexOf('/') + 1), found, sharesRoot);
            });
        }
    }

    private void add(Archive archive, String fileName, Map<String, Entry> found, boolean isOwn) {
        progress.accept(archive.place());
        boolean jarIncluded = isIncluded(selector -> selector.matchesJar(fileName)) || isOwn;
        boolean jarExcluded = exclude.stream().anyMatch(selector -> selector.matchesJar(fileName));
        List<Entry> lookedInto = new ArrayList<>();
        List<Entry> exceptions = new ArrayList<>();
        found.forEach((name, entry) -> {
            boolean included = isIncluded(selector -> selector.matchesClass(name)) || jarIncluded;
            if (included && !jarExcluded && exclude.stream().noneMatch(selector -> selector.matchesClass(name))) {
                lookedInto.add(entry);
            } else if (name.endsWith("Exception") || name.endsWith("Error")) {
                exceptions.add(entry);
            }
        });
        List<Entry> catalogues = archive.catalogues();
        for (List<Entry> kept : List.of(lookedInto, exceptions, catalogues)) {
            keptBytes = sizeWithin(Limit.KEPT, keptBytes, kept, archive);
        }
        lookedInto.forEach(entry -> classes.add(new ClassFile(entry.place(), entry.read(Limit.CLASS))));
        exceptions.forEach(entry -> libraries.add(new ClassFile(entry.place(), entry.read(Limit.CLASS))));
        catalogues.forEach(this::addCatalogue);
    }

    /** It also notes which includes have matched, so that a misspelt one is not passed over. */
    private boolean isIncluded(Predicate<Selector> matches) {
        unmatched.removeIf(matches);
        return include.stream().anyMatch(matches);
    }

    private static long sizeWithin(Limit limit, long before, Collection<Entry> entries, Archive archive) {
        long size = before;
        for (Entry entry : entries) {
            limit.check(entry.size(), entry.place());
            size += entry.size();
            limit.check(size, archive.place());
        }
        return size;
    }

    private void addCatalogue(Entry entry) {
        try {
            errors.addAll(CatalogueFile.read(entry.read(Limit.CATALOGUE)));
        } catch (IOException e) {
            throw BadInputException.unreadable(entry.place(), e);
        }
    }
}
