package dev.errata.processor.read;

import dev.errata.processor.model.ErrorDeclaration.Unresolved;
import dev.errata.processor.model.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** An annotation's stated members. One that does not resolve reads as absent, and is added to a list. */
record AnnotationReader(AnnotationMirror mirror, Site site, List<Unresolved> unresolved) {
    /** One value, and where it is written. */
    record Value<T>(T value, Site site) {}

    static Optional<AnnotationReader> on(Element element, Class<?> type, Site site, List<Unresolved> unresolved) {
        return Optional.ofNullable(mirrorOn(element, type.getName()))
                .map(mirror -> new AnnotationReader(mirror, site.at(type.getName()), unresolved));
    }

    static boolean isOn(Element element, Class<?> type) {
        return mirrorOn(element, type.getName()) != null;
    }

    static @Nullable AnnotationMirror mirrorOn(Element element, String canonicalName) {
        for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
            if (mirror.getAnnotationType().asElement() instanceof TypeElement type
                    && type.getQualifiedName().contentEquals(canonicalName)) {
                return mirror;
            }
        }
        return null;
    }

    static @Nullable AnnotationValue memberOf(AnnotationMirror mirror, String name) {
        for (var member : mirror.getElementValues().entrySet()) {
            if (member.getKey().getSimpleName().contentEquals(name)) {
                return member.getValue();
            }
        }
        return null;
    }

    static List<AnnotationValue> elementsOf(@Nullable AnnotationValue array) {
        if (array == null) {
            return List.of();
        }
        return array.getValue() instanceof List<?> list
                ? list.stream().map(AnnotationValue.class::cast).toList()
                : List.of(array);
    }

    boolean states(String member) {
        return memberOf(mirror, member) != null;
    }

    String text(String member) {
        return value(member, String.class).orElse("");
    }

    <T> Optional<T> value(String member, Class<T> type) {
        AnnotationValue value = memberOf(mirror, member);
        return value == null ? Optional.empty() : resolve(value, type, site.at(member));
    }

    <T> List<Value<T>> values(String member, Class<T> type) {
        List<Value<T>> values = new ArrayList<>();
        List<AnnotationValue> elements = elementsOf(memberOf(mirror, member));
        for (int i = 0; i < elements.size(); i++) {
            Site at = site.at(member).at(Integer.toString(i));
            resolve(elements.get(i), type, at).ifPresent(value -> values.add(new Value<>(value, at)));
        }
        return values;
    }

    private <T> Optional<T> resolve(AnnotationValue value, Class<T> type, Site at) {
        // Compilers give "<error>" for what they could not resolve. A real string of that text prints in quotes.
        boolean failed = "<error>".equals(value.getValue()) && !value.toString().startsWith("\"");
        if (failed || !type.isInstance(value.getValue())) {
            unresolved.add(new Unresolved(at, ""));
            return Optional.empty();
        }
        return Optional.of(type.cast(value.getValue()));
    }
}
