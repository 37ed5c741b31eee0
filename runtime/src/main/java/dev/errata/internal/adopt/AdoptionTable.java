package dev.errata.internal.adopt;

import dev.errata.internal.Limits;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.spi.Adopter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The adoptions of one domain, by class. */
final class AdoptionTable {
    /** Only its generated class holds a table strongly, so the two are collected together with their loader. */
    private static final ClassValue<AtomicReference<@Nullable AdoptionTable>> OF_ADOPTER = new ClassValue<>() {
        @Override
        protected AtomicReference<@Nullable AdoptionTable> computeValue(Class<?> adopter) {
            return new AtomicReference<>();
        }
    };

    private final String name;
    private final Map<Class<?>, List<Adoption>> byClass = new HashMap<>();

    private AdoptionTable(Adopter adopter) {
        name = adopter.getClass().getName();
        Class<?>[] classes = adopter.classes();
        for (int i = 0; i < classes.length; i++) {
            byClass.computeIfAbsent(classes[i], type -> new ArrayList<>()).add(new Adoption(adopter, i));
        }
    }

    /** Returns the tables that a loader can see. One that cannot be loaded is logged, and costs only its own domain. */
    static List<AdoptionTable> visibleFrom(ClassLoader loader) {
        List<AdoptionTable> tables = new ArrayList<>();
        Iterator<Adopter> adopters = ServiceLoader.load(Adopter.class, loader).iterator();
        for (int failures = 0; failures < Limits.BROKEN_ADOPTERS; ) {
            try {
                if (!adopters.hasNext()) {
                    break;
                }
                Adopter adopter = adopters.next();
                tables.add(OF_ADOPTER
                        .get(adopter.getClass())
                        .updateAndGet(known -> known != null ? known : new AdoptionTable(adopter)));
            } catch (ServiceConfigurationError | LinkageError | RuntimeException broken) {
                if (failures++ == 0) {
                    warn("The exceptions that a domain adopts stay plain, since its classes cannot be loaded", broken);
                }
            }
        }
        return tables;
    }

    /** Returns the name of the generated class, which is the same for its copies in other loaders. */
    String name() {
        return name;
    }

    /** Returns the adoptions of exactly this class. */
    List<Adoption> of(Class<?> type) {
        return byClass.getOrDefault(type, List.of());
    }

    /** Returns the classes that count as the error. The first call loads the record of each error here. */
    List<Class<?>> classesAdoptedAs(ErrorDefinition error) {
        List<Class<?>> classes = new ArrayList<>();
        for (Map.Entry<Class<?>, List<Adoption>> adopted : byClass.entrySet()) {
            for (Adoption adoption : adopted.getValue()) {
                if (adoption.countsAs(error)) {
                    classes.add(adopted.getKey());
                }
            }
        }
        return classes;
    }

    static void warn(String message, @Nullable Throwable cause) {
        try {
            System.getLogger("dev.errata").log(System.Logger.Level.WARNING, message, cause);
        } catch (RuntimeException | LinkageError ignored) {
            // This runs on an error path, where a broken log must not hide the error.
        }
    }
}
