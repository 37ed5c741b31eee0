package dev.errata.internal.model;

import dev.errata.ErrException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Finds a definition where there is no record to ask. It holds them weakly, so that it pins no class loader. */
public final class LoadedErrors {
    private static final String EXCEPTION_SUFFIX = "Exception";
    private static final String RECORD_SUFFIX = "Error";

    private static final Map<Class<?>, WeakReference<ErrorDefinition>> BY_RECORD = new WeakHashMap<>();

    private LoadedErrors() {}

    static synchronized void add(ErrorDefinition definition) {
        BY_RECORD.put(definition.prototype().getClass(), new WeakReference<>(definition));
    }

    /** Returns the error with this id, if the process has used exactly one. */
    public static synchronized @Nullable ErrorDefinition withId(ErrorId id) {
        List<ErrorDefinition> found = new ArrayList<>();
        for (WeakReference<ErrorDefinition> reference : BY_RECORD.values()) {
            ErrorDefinition definition = reference.get();
            if (definition != null && definition.id().equals(id)) {
                found.add(definition);
            }
        }
        return found.size() == 1 ? found.get(0) : null;
    }

    /**
     * Returns the error for which an exception class, or its nearest superclass, was generated. It goes by the names
     * that the processor gives, {@code XException} beside {@code XError}, which also serves jars of earlier releases.
     */
    public static @Nullable ErrorDefinition carriedBy(Class<?> exceptionClass) {
        for (Class<?> type = exceptionClass; type != null && type != ErrException.class; type = type.getSuperclass()) {
            ErrorDefinition definition = type.getName().endsWith(EXCEPTION_SUFFIX) ? definitionNextTo(type) : null;
            if (definition != null) {
                return definition;
            }
        }
        return null;
    }

    private static @Nullable ErrorDefinition definitionNextTo(Class<?> exceptionClass) {
        String name = exceptionClass.getName();
        String recordName = name.substring(0, name.length() - EXCEPTION_SUFFIX.length()) + RECORD_SUFFIX;
        try {
            // Initialising the record is what adds its definition.
            return ofRecord(Class.forName(recordName, true, exceptionClass.getClassLoader()));
        } catch (ClassNotFoundException | LinkageError notGenerated) {
            return null;
        }
    }

    private static synchronized @Nullable ErrorDefinition ofRecord(Class<?> record) {
        WeakReference<ErrorDefinition> reference = BY_RECORD.get(record);
        return reference == null ? null : reference.get();
    }
}
