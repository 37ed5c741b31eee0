package dev.errata.internal.map.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a project as its build has it, before it is packaged: a folder of classes and a class path. */
public final class BuildInputs {
    private BuildInputs() {}

    /**
     * Returns the project's classes, with those of each dependency that shares its root package or is included.
     *
     * @throws BadInputException as {@link Inputs#read} does
     */
    public static Program read(Path classes, List<Path> dependencies, List<String> include, List<String> exclude) {
        List<RootPackage> roots = new ArrayList<>();
        Archive.visit(
                classes,
                own -> RootPackage.of(Optional.empty(), own.classes().keySet()).ifPresent(roots::add));
        List<Path> related = new ArrayList<>(List.of(classes));
        List<Path> others = new ArrayList<>();
        for (Path dependency : dependencies) {
            Archive.visit(dependency, archive -> {
                Set<String> names = archive.classes().keySet();
                boolean lookedInto = roots.stream().anyMatch(root -> root.holdsAnyOf(names))
                        || include.stream()
                                .map(Selector::new)
                                .anyMatch(selector -> selector.matchesJar(nameOf(dependency))
                                        || names.stream().anyMatch(selector::matchesClass));
                (lookedInto ? related : others).add(dependency);
            });
        }
        Program own = Inputs.read(related, include, exclude, place -> {});
        // What is excluded still gives its catalogues and its exception classes.
        Program rest = Inputs.read(
                others, List.of(), others.stream().map(BuildInputs::nameOf).toList(), place -> {});
        return new Program(own.classes(), both(own.libraries(), rest.libraries()), both(own.errors(), rest.errors()));
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.getFileName());
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
