package dev.errata.internal.value;

import dev.errata.internal.model.Exposure;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What reflection says of a record class. The annotations go by name, since the runtime depends on nothing. */
final class RecordLayout {
    private static final String SENSITIVE = "dev.errata.annotations.Sensitive";
    private static final String ERROR_DATA = "dev.errata.annotations.ErrorData";

    private static final ClassValue<RecordLayout> LAYOUTS = new ClassValue<>() {
        @Override
        protected RecordLayout computeValue(Class<?> type) {
            return new RecordLayout(type);
        }
    };

    private final List<RecordComponent> components;
    private final Set<String> marked = new HashSet<>();
    private final boolean data;
    private final boolean readable;

    private RecordLayout(Class<?> type) {
        // A shrinker may have removed the attribute that lists the components.
        components = type.isRecord() ? List.of(type.getRecordComponents()) : List.of();
        data = type.isRecord() && has(type, ERROR_DATA);
        boolean accessible = true;
        for (RecordComponent component : components) {
            accessible &= component.getAccessor().trySetAccessible();
            if (has(component, SENSITIVE) || marksAccessor(type, component.getName())) {
                marked.add(component.getName());
            }
        }
        readable = accessible;
    }

    static RecordLayout of(Class<?> recordClass) {
        return LAYOUTS.get(recordClass);
    }

    boolean isData() {
        return data;
    }

    boolean isReadable() {
        return readable;
    }

    boolean isMarked(String component) {
        return marked.contains(component);
    }

    List<OpenRecord.Part> partsOf(Record record) {
        List<OpenRecord.Part> parts = new ArrayList<>();
        for (RecordComponent component : components) {
            boolean sensitive = isMarked(component.getName());
            try {
                Object value = sensitive ? null : component.getAccessor().invoke(record);
                parts.add(new OpenRecord.Part(component.getName(), sensitive, value));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("cannot read " + component, e);
            }
        }
        return parts;
    }

    /** Judges a record that cannot be read by its components' types. One that could hold anything counts as a secret. */
    Exposure exposureUnread() {
        return exposureOfComponents(new HashSet<>());
    }

    private Exposure exposureOfComponents(Set<Class<?>> visited) {
        Exposure exposure = marked.isEmpty() ? Exposure.SHOWN : Exposure.SENSITIVE;
        for (RecordComponent component : components) {
            exposure = exposure.and(exposureOf(component.getGenericType(), visited));
        }
        return exposure;
    }

    private static Exposure exposureOf(Type type, Set<Class<?>> visited) {
        if (type instanceof ParameterizedType generic) {
            Exposure exposure = exposureOf(generic.getRawType(), visited);
            for (Type argument : generic.getActualTypeArguments()) {
                exposure = exposure.and(exposureOf(argument, visited));
            }
            return exposure;
        }
        if (type instanceof WildcardType wildcard) {
            return exposureOf(wildcard.getUpperBounds()[0], visited);
        }
        if (!(type instanceof Class<?> plain)) {
            return type instanceof TypeVariable ? Exposure.SENSITIVE : Exposure.SHOWN;
        }
        if (Exposure.ofClass(plain) == Exposure.WITHHELD) {
            return Exposure.WITHHELD;
        }
        if (plain.isRecord()) {
            return visited.add(plain) ? of(plain).exposureOfComponents(visited) : Exposure.SHOWN;
        }
        boolean usersInterface = plain.isInterface() && !plain.getName().startsWith("java.");
        return usersInterface || plain.isAssignableFrom(Record.class) ? Exposure.SENSITIVE : Exposure.SHOWN;
    }

    /** Whether the accessor is marked in the type itself or in an interface that it implements. */
    private static boolean marksAccessor(Class<?> type, String name) {
        for (Method method : type.getDeclaredMethods()) {
            if (method.getName().equals(name) && method.getParameterCount() == 0 && has(method, SENSITIVE)) {
                return true;
            }
        }
        return Stream.of(type.getInterfaces()).anyMatch(parent -> marksAccessor(parent, name));
    }

    private static boolean has(AnnotatedElement element, String annotationName) {
        for (Annotation annotation : element.getDeclaredAnnotations()) {
            if (annotation.annotationType().getName().equals(annotationName)) {
                return true;
            }
        }
        return false;
    }
}
