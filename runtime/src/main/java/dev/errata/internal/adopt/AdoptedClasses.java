package dev.errata.internal.adopt;

import static java.util.Objects.requireNonNullElse;

import dev.errata.ErrException;
import dev.errata.internal.model.AdoptedBound;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.internal.safe.Substitute;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the adoption that applies to an exception, with nothing registered and no class loader pinned.
 *
 * <p>Most programs have one loader. Where there are several, as under devtools or in a container, an exception is adopted
 * by what the application's loader, its own or the runtime's can see, and the first of these hides the others' copies.
 */
public final class AdoptedClasses {
    private static final ClassLoader RUNTIME =
            requireNonNullElse(AdoptedClasses.class.getClassLoader(), ClassLoader.getSystemClassLoader());

    private static final Map<ClassLoader, List<WeakReference<AdoptionTable>>> TABLES =
            Collections.synchronizedMap(new WeakHashMap<>());

    /** The loader of the newest generated class. It serves a pool's thread, whose context loader says nothing. */
    private static volatile WeakReference<ClassLoader> newest = new WeakReference<>(RUNTIME);

    /** The application's loader at the last search, whose tables are therefore known. */
    private static volatile WeakReference<ClassLoader> searched = new WeakReference<>(RUNTIME);

    /** It is replaced when more tables appear. */
    private static volatile Filter filter = new Filter();

    private AdoptedClasses() {}

    /** Notes that generated code is running in a loader other than the runtime's. */
    public static void notice(ClassLoader loader) {
        if (!newest.refersTo(loader)) {
            newest = new WeakReference<>(loader);
            filter = new Filter();
        }
    }

    /** Says quickly, for all but a few classes, that nothing adopts the exception. */
    public static boolean mayAdopt(Throwable exception) {
        return filter.get(exception.getClass());
    }

    /**
     * Returns a superclass of every exception that is adopted as the error or a descendant, or null if there are none. A
     * helper tests that first, since asking {@link #mayAdopt} of each exception would make a miss half as slow again.
     */
    public static @Nullable Class<?> boundOf(ErrorDefinition error) {
        AdoptedBound known = error.adoptedBound();
        return (known != null && known.validFor() == filter ? known : findBound(error))
                .superclass()
                .get();
    }

    private static AdoptedBound findBound(ErrorDefinition error) {
        Filter before = filter;
        Class<?> bound = null;
        for (AdoptionTable table : knownTables(loaderOf(error.prototype().getClass()))) {
            for (Class<?> adopted : table.classesAdoptedAs(error)) {
                bound = bound == null ? adopted : bound;
                while (!bound.isAssignableFrom(adopted)) {
                    bound = bound.getSuperclass();
                }
            }
        }
        AdoptedBound found = new AdoptedBound(before, new WeakReference<>(bound));
        error.remember(found);
        return found;
    }

    /** Returns the tables of every loader that has been looked into, which now includes those in sight. */
    private static List<AdoptionTable> knownTables(ClassLoader also) {
        for (ClassLoader loader :
                List.of(RUNTIME, also, applicationLoader(), requireNonNullElse(newest.get(), RUNTIME))) {
            tablesOf(loader);
        }
        List<AdoptionTable> known = new ArrayList<>();
        synchronized (TABLES) {
            for (List<WeakReference<AdoptionTable>> tables : TABLES.values()) {
                for (WeakReference<AdoptionTable> reference : tables) {
                    AdoptionTable table = reference.get();
                    if (table != null) {
                        known.add(table);
                    }
                }
            }
        }
        return known;
    }

    /** Returns the adoption of the exception's class or its nearest superclass, or null if there is none. */
    public static @Nullable Adoption adoptionOf(Throwable exception) {
        ClassLoader application = applicationLoader();
        if (!searched.refersTo(application)) {
            tablesOf(application);
            searched = new WeakReference<>(application);
        }
        if (!mayAdopt(exception)) {
            return null;
        }
        Set<ClassLoader> loaders = new LinkedHashSet<>(List.of(application, loaderOf(exception.getClass()), RUNTIME));
        List<Adoption> applying = new ArrayList<>();
        for (Class<?> type = exception.getClass(); type != null; type = type.getSuperclass()) {
            for (AdoptionTable table : tablesWith(type, loaders)) {
                for (Adoption adoption : table.of(type)) {
                    if (adoption.appliesTo(exception)) {
                        applying.add(adoption);
                    }
                }
            }
            if (applying.size() > 1) {
                applying.sort(Adoption.PRECEDENCE);
                applying.get(0).warnOfRivals(type, applying);
            }
            if (!applying.isEmpty()) {
                return applying.get(0);
            }
        }
        return null;
    }

    private static ClassLoader applicationLoader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        for (ClassLoader loader = context; loader != null && loader != RUNTIME; loader = loader.getParent()) {
            if (loader.getParent() == RUNTIME) {
                return context;
            }
        }
        return requireNonNullElse(newest.get(), RUNTIME);
    }

    /** A copy of a table that has only another loader's copy of the class must not hide the one that has this class. */
    private static Collection<AdoptionTable> tablesWith(Class<?> type, Set<ClassLoader> loaders) {
        Map<String, AdoptionTable> byName = new HashMap<>();
        for (ClassLoader loader : loaders) {
            for (WeakReference<AdoptionTable> reference : tablesOf(loader)) {
                AdoptionTable table = reference.get();
                if (table != null && !table.of(type).isEmpty()) {
                    byName.putIfAbsent(table.name(), table);
                }
            }
        }
        return byName.values();
    }

    private static ClassLoader loaderOf(Class<?> type) {
        return requireNonNullElse(type.getClassLoader(), RUNTIME);
    }

    /** No lock is held while classes load, so two threads may both look, and find the same. */
    private static List<WeakReference<AdoptionTable>> tablesOf(ClassLoader loader) {
        List<WeakReference<AdoptionTable>> tables = TABLES.get(loader);
        if (tables == null) {
            tables = AdoptionTable.visibleFrom(loader).stream()
                    .map(WeakReference::new)
                    .toList();
            TABLES.put(loader, tables);
            filter = new Filter();
        }
        return tables;
    }

    /**
     * Whether any known table has a class or one of its superclasses. The value is the JDK's own, since one of ours that
     * hung on a class of the JDK would pin the runtime's loader.
     */
    private static final class Filter extends ClassValue<Boolean> {
        @Override
        protected Boolean computeValue(Class<?> type) {
            if (ErrException.class.isAssignableFrom(type) || Substitute.class.isAssignableFrom(type)) {
                return false;
            }
            for (AdoptionTable table : knownTables(loaderOf(type))) {
                for (Class<?> adopted = type; adopted != null; adopted = adopted.getSuperclass()) {
                    if (!table.of(adopted).isEmpty()) {
                        return true;
                    }
                }
            }
            return false;
        }
    }
}
