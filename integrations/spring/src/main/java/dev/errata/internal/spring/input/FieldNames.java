package dev.errata.internal.spring.input;

import static java.util.Objects.requireNonNullElse;

import dev.errata.internal.spring.Settings;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.http.HttpEntity;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;

/** Names a field as the client wrote it, where validation gives Java's names. */
final class FieldNames {
    private static final Pattern STEP = Pattern.compile("\\[([^\\]]*)\\]|[^.\\[]+");
    private static final List<Class<? extends Annotation>> NAMED =
            List.of(RequestParam.class, PathVariable.class, RequestHeader.class, CookieValue.class, RequestPart.class);

    /** The one that reads the application's bodies comes first. */
    private final Supplier<List<JsonLibrary>> libraries;

    FieldNames(BeanFactory beans) {
        libraries = SingletonSupplier.of(() -> {
            List<JsonLibrary> found = new ArrayList<>();
            if (Settings.has("tools.jackson.databind.ObjectMapper")) {
                found.add(JacksonThree.of(beans));
            }
            if (Settings.has("com.fasterxml.jackson.databind.ObjectMapper")) {
                found.add(JacksonTwo.of(beans));
            }
            found.sort(Comparator.comparing(json -> !json.isConfigured()));
            return found;
        });
    }

    List<JsonLibrary> libraries() {
        return libraries.get();
    }

    static String join(String path, String next) {
        return path.isEmpty() || next.isEmpty() || next.startsWith("[") ? path + next : path + "." + next;
    }

    /** Returns the name of a whole argument, which for the body is empty. */
    static String of(MethodParameter parameter) {
        if (isBody(parameter)) {
            return "";
        }
        for (Class<? extends Annotation> type : NAMED) {
            Annotation annotation = parameter.getParameterAnnotation(type);
            String name =
                    annotation == null ? "" : MergedAnnotation.from(annotation).getString("name");
            if (!name.isEmpty()) {
                return name;
            }
        }
        MethodParameter named = parameter.clone();
        named.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
        return requireNonNullElse(named.getParameterName(), "arg" + parameter.getParameterIndex());
    }

    /** Translates a path such as {@code pets[0].birthDate}. It follows the values, which may be of subclasses. */
    String within(@Nullable Object bean, String path, @Nullable MethodParameter parameter) {
        if (libraries().isEmpty() || (parameter != null && isForm(parameter))) {
            return path;
        }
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
            JsonLibrary.Property property =
                    propertyOf(value == null ? declared : value.getClass(), value, step.group());
            translated = join(translated, property.name());
            value = property.value();
            declared = property.innermostClass();
        }
        return translated;
    }

    private JsonLibrary.Property propertyOf(Class<?> type, @Nullable Object bean, String javaName) {
        JsonLibrary.Property unchanged = new JsonLibrary.Property(javaName, null, Object.class);
        try {
            return libraries().get(0).property(type, bean, javaName).orElse(unchanged);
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

    private static boolean isBody(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(RequestBody.class)
                || HttpEntity.class.isAssignableFrom(parameter.getParameterType());
    }

    /** A controller's other beans are bound from the query or a form, by Java's names. */
    private static boolean isForm(MethodParameter parameter) {
        return parameter.hasMethodAnnotation(RequestMapping.class)
                && !isBody(parameter)
                && !parameter.hasParameterAnnotation(RequestPart.class);
    }
}
