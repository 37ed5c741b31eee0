package dev.errata.internal.openapi;

import static java.util.Objects.requireNonNullElse;

import dev.errata.Problem;
import dev.errata.internal.edge.Policy;
import java.io.IOException;
import java.net.URL;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The errors of all of an application's catalogues. */
public final class Catalogues {
    /** Where a jar or a folder of classes has them. */
    public static final String FILES = "META-INF/errata/*.json";

    static final Comparator<Problem.Identity> ORDER =
            Comparator.comparing(Problem.Identity::domain).thenComparing(Problem.Identity::code);

    private final Map<Problem.Identity, CataloguedError> errors = new TreeMap<>(ORDER);
    private final Map<String, CataloguedError> byInterface = new HashMap<>();
    private final Set<Class<?>> reported = ConcurrentHashMap.newKeySet();
    private final Consumer<String> warnings;

    /** A file that cannot be read is warned of and left out, since the rest of the document is still of use. */
    public Catalogues(List<URL> files, Consumer<String> warnings) {
        this.warnings = warnings;
        for (URL file : files) {
            try {
                CatalogueFile.read(file).forEach(this::add);
            } catch (IOException e) {
                warnings.accept("The OpenAPI document lacks the errors of " + file + ", which cannot be read: "
                        + e.getMessage());
            }
        }
    }

    /** Returns the catalogues of errors that were already read. */
    public static Catalogues of(Collection<CataloguedError> errors) {
        Catalogues catalogues = new Catalogues(List.of(), warning -> {});
        errors.forEach(catalogues::add);
        return catalogues;
    }

    private void add(CataloguedError error) {
        errors.putIfAbsent(error.id(), error);
        byInterface.putIfAbsent(
                requireNonNullElse(error.interfaceName(), oldKey(error.domainClass(), error.name())), error);
    }

    /** A catalogue from 0.1.0 does not name the interface, so that is known by its package and its simple name. */
    private static String oldKey(String classInPackage, String simpleName) {
        return classInPackage.substring(0, classInPackage.lastIndexOf('.') + 1) + "/" + simpleName;
    }

    /** Returns every error, in order of domain and code. */
    public Collection<CataloguedError> all() {
        return Collections.unmodifiableCollection(errors.values());
    }

    Optional<CataloguedError> withId(Problem.Identity id) {
        return Optional.ofNullable(errors.get(id));
    }

    /** Returns the errors of these interfaces and their descendants, less those that are never listed. */
    public List<CataloguedError> coveredBy(List<Class<?>> interfaces) {
        Set<Problem.Identity> listed = interfaces.stream()
                .flatMap(type -> find(type).stream())
                .map(CataloguedError::id)
                .collect(Collectors.toSet());
        return errors.values().stream()
                .filter(error -> !Policy.isNeverListed(error.kind()))
                .filter(error -> listed.contains(error.id())
                        || ancestorsOf(error).stream().anyMatch(listed::contains))
                .toList();
    }

    /** Returns the sentinels that an error extends, each parent before its own ancestors. */
    Set<Problem.Identity> ancestorsOf(CataloguedError error) {
        Set<Problem.Identity> ancestors = new LinkedHashSet<>();
        addAncestors(error, ancestors);
        return ancestors;
    }

    private void addAncestors(CataloguedError error, Set<Problem.Identity> found) {
        for (Problem.Identity id : error.parents()) {
            CataloguedError parent = errors.get(id);
            if (found.add(id) && parent != null) {
                addAncestors(parent, found);
            }
        }
    }

    private Optional<CataloguedError> find(Class<?> type) {
        CataloguedError error = byInterface.getOrDefault(
                type.getCanonicalName(), byInterface.get(oldKey(type.getName(), type.getSimpleName())));
        if (error == null && reported.add(type)) {
            warnings.accept("The OpenAPI document lacks " + type.getName()
                    + ", which is in no catalogue: keep the files under META-INF/errata on the class path");
        }
        return Optional.ofNullable(error);
    }
}
