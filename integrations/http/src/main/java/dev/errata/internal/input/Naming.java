package dev.errata.internal.input;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names a field as the client wrote it, where validation gives Java's names. */
@FunctionalInterface
public interface Naming {
    /** One step of a path: an index or a key in brackets, or else a name. */
    Pattern STEP = Pattern.compile("\\[([^\\]]*)\\]|[^.\\[]+");

    /**
     * One property of a bean.
     *
     * @param name the client's, which is empty if its members are written in its place
     * @param innermostClass its declared class, or that of its elements
     */
    record Property(String name, @Nullable Object value, Class<?> innermostClass) {}

    Optional<Property> property(Class<?> type, @Nullable Object bean, String javaName);

    /** Translates a path such as {@code pets[0].birthDate}. It follows the values, which may be of subclasses. */
    default String translate(@Nullable Object bean, String path) {
        String translated = "";
        Object value = bean;
        Class<?> declared = Object.class;
        for (Matcher step = STEP.matcher(path); step.find(); ) {
            value = value instanceof Optional<?> optional ? optional.orElse(null) : value;
            if (step.group(1) != null) {
                translated += step.group();
                value = elementOf(value, step.group(1));
                continue;
            }
            Property property = propertyOrSame(value == null ? declared : value.getClass(), value, step.group());
            translated = join(translated, property.name());
            value = property.value();
            declared = property.innermostClass();
        }
        return translated;
    }

    static String join(String path, String next) {
        return path.isEmpty() || next.isEmpty() || next.startsWith("[") ? path + next : path + "." + next;
    }

    private Property propertyOrSame(Class<?> type, @Nullable Object bean, String javaName) {
        Property unchanged = new Property(javaName, null, Object.class);
        try {
            return property(type, bean, javaName).orElse(unchanged);
        } catch (RuntimeException unreadable) {
            return unchanged; // A getter that throws must not hide the violation.
        }
    }

    /** The elements of a set have no key, so any of them stands for the one that is meant. */
    private static @Nullable Object elementOf(@Nullable Object container, String key) {
        if (container instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .filter(entry -> key.equals(String.valueOf(entry.getKey())))
                    .findFirst()
                    .map(Map.Entry::getValue)
                    .orElse(null);
        }
        Object elements = container instanceof Object[] array ? Arrays.asList(array) : container;
        int index = key.matches("\\d{1,9}") ? Integer.parseInt(key) : 0;
        if (elements instanceof List<?> list) {
            return index < list.size() ? list.get(index) : null;
        }
        return elements instanceof Collection<?> set && !set.isEmpty()
                ? set.iterator().next()
                : null;
    }
}
