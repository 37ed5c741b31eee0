package dev.errata.internal.input;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names the properties of a bean that is bound from a query, a form or headers.
 *
 * @param nameOn gives the name that a framework's annotation states on a field, a setter or a constructor's parameter
 * @param otherwise names a property that has no such annotation. Without it, the property keeps its Java name.
 */
public record AnnotatedNaming(
        Function<AnnotatedElement, Optional<String>> nameOn,
        @Nullable Naming otherwise) implements Naming {
    @Override
    public Optional<Property> property(Class<?> type, @Nullable Object bean, String javaName) {
        Optional<Field> field = Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(owner -> Stream.of(owner.getDeclaredFields()))
                .filter(one -> one.getName().equals(javaName))
                .findFirst();
        Optional<String> stated = Stream.concat(field.stream(), writersOf(type, javaName))
                .flatMap(element -> nameOn.apply(element).stream())
                .findFirst();
        if (stated.isEmpty() && otherwise != null) {
            return otherwise.property(type, bean, javaName);
        }
        return Optional.of(new Property(
                stated.orElse(javaName),
                field.map(found -> valueOf(found, bean)).orElse(null),
                field.<Class<?>>map(Field::getType).orElse(Object.class)));
    }

    private static Stream<AnnotatedElement> writersOf(Class<?> type, String javaName) {
        return Stream.concat(
                Stream.of(type.getMethods()).filter(method -> method.getName().equalsIgnoreCase("set" + javaName)),
                Stream.of(type.getDeclaredConstructors())
                        .flatMap(constructor -> Stream.of(constructor.getParameters()))
                        .filter(parameter -> parameter.getName().equals(javaName)));
    }

    private static @Nullable Object valueOf(Field field, @Nullable Object bean) {
        try {
            return bean != null && field.trySetAccessible() ? field.get(bean) : null;
        } catch (IllegalAccessException closed) {
            return null;
        }
    }
}
