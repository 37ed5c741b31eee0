package dev.errata.processor.fails;

import static dev.errata.processor.source.Semantics.around;

import dev.errata.annotations.Fails;
import dev.errata.processor.source.Semantics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads the lists of {@code @Fails}, from source and from class files. No list is not the same as an empty one. */
public final class FailsAnnotations {
    private final Semantics code;
    private final DeclaredErrors errors;
    private final Map<ExecutableElement, Optional<List<TypeElement>>> lists = new HashMap<>();
    private final Map<TypeElement, Boolean> annotated = new HashMap<>();
    private final Map<TypeElement, Map<Name, List<ExecutableElement>>> methods = new HashMap<>();
    private final Map<TypeElement, Optional<ExecutableElement>> functions = new HashMap<>();

    public FailsAnnotations(Semantics code, DeclaredErrors errors) {
        this.code = code;
        this.errors = errors;
    }

    private Optional<List<TypeElement>> writtenOn(Element element) {
        AnnotationMirror annotation = Semantics.annotationOn(element, Fails.class);
        if (annotation == null) {
            return Optional.empty();
        }
        return Optional.of(typesIn(annotation).stream()
                .map(code::classOf)
                .filter(Objects::nonNull)
                .toList());
    }

    /** Returns the types that an annotation lists, less those that did not resolve. */
    public static List<TypeMirror> typesIn(AnnotationMirror annotation) {
        return typesIn(annotation, "value");
    }

    static List<TypeMirror> typesIn(AnnotationMirror annotation, String name) {
        List<TypeMirror> types = new ArrayList<>();
        for (Object item : itemsIn(annotation, name)) {
            if (item instanceof AnnotationValue value
                    && value.getValue() instanceof TypeMirror type
                    && type.getKind() != TypeKind.ERROR) {
                types.add(type);
            }
        }
        return types;
    }

    /** Whether the method's list has lost an error because its class is not on the class path. */
    boolean namesAbsentClass(ExecutableElement method) {
        return Stream.concat(Stream.of(method), overriddenBy(method).stream())
                .flatMap(declared -> Stream.of(declared, around(declared)))
                .map(element -> Semantics.annotationOn(element, Fails.class))
                .anyMatch(annotation -> annotation != null
                        && typesIn(annotation).size()
                                < itemsIn(annotation, "value").size());
    }

    private static List<?> itemsIn(AnnotationMirror annotation, String name) {
        AnnotationValue member = Semantics.memberOf(annotation, name);
        return member != null && member.getValue() instanceof List<?> items ? items : List.of();
    }

    /** Returns the errors in the element's own annotation. A record or an exception, which is reported, counts as its error. */
    public Optional<List<TypeElement>> statedOn(Element element) {
        return writtenOn(element)
                .map(types -> types.stream()
                        .map(type -> errors.errorOf(type.asType()))
                        .filter(error -> error != null && !errors.isFault(error))
                        .toList());
    }

    /** Returns the list that holds for a method: its own or else what it inherits, and its type's. */
    public Optional<List<TypeElement>> of(ExecutableElement method) {
        if (!(around(method) instanceof TypeElement owner) || !hasAnyList(owner)) {
            return Optional.empty();
        }
        Optional<List<TypeElement>> known = lists.get(method);
        if (known == null) {
            Optional<List<TypeElement>> own = statedOn(method).or(() -> inheritedBy(method));
            boolean shares = method.getKind() == ElementKind.METHOD
                    && !method.getModifiers().contains(Modifier.PRIVATE);
            Optional<List<TypeElement>> shared = shares ? statedOn(owner) : Optional.empty();
            known = own.isEmpty() && shared.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Stream.of(own, shared)
                            .flatMap(Optional::stream)
                            .flatMap(List::stream)
                            .distinct()
                            .toList());
            lists.put(method, known);
        }
        return known;
    }

    /** A method that implements several may fail only as all of them allow. */
    private Optional<List<TypeElement>> inheritedBy(ExecutableElement method) {
        List<List<TypeElement>> above = overriddenBy(method).stream()
                .map(this::of)
                .flatMap(Optional::stream)
                .toList();
        if (above.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(above.stream()
                .flatMap(List::stream)
                .filter(error -> above.stream().allMatch(list -> errors.covers(list, error)))
                .toList());
    }

    /** Returns every method outside the JDK that this one overrides, the nearest first. */
    public List<ExecutableElement> overriddenBy(ExecutableElement method) {
        TypeElement owner = (TypeElement) around(method);
        return ancestorsOf(owner)
                .flatMap(type -> methodsOf(type).getOrDefault(method.getSimpleName(), List.of()).stream())
                .filter(other -> code.elements.overrides(method, other, owner))
                .distinct()
                .toList();
    }

    /** Returns the method that a lambda of this type implements, unless the type is the JDK's. */
    public Optional<ExecutableElement> implementedBy(@Nullable TypeMirror functionType) {
        if (functionType instanceof IntersectionType several && functionType.getKind() == TypeKind.INTERSECTION) {
            return several.getBounds().stream()
                    .flatMap(bound -> implementedBy(bound).stream())
                    .findFirst();
        }
        TypeElement type = code.classOf(functionType);
        if (type == null || Semantics.belongsToJdk(type)) {
            return Optional.empty();
        }
        return functions.computeIfAbsent(
                type,
                key -> ElementFilter.methodsIn(code.elements.getAllMembers(type)).stream()
                        .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT)
                                && !method.getSimpleName().contentEquals("equals"))
                        .max(Comparator.comparing(method -> of(method).isPresent())));
    }

    /** Whether the type or a supertype has the annotation anywhere. This is all that is asked of most code. */
    private boolean hasAnyList(TypeElement type) {
        Boolean known = annotated.get(type);
        if (known == null) {
            known = !Semantics.belongsToJdk(type)
                    && (Semantics.annotationOn(type, Fails.class) != null
                            || type.getEnclosedElements().stream()
                                    .anyMatch(member -> member instanceof ExecutableElement
                                            && Semantics.annotationOn(member, Fails.class) != null)
                            || parentsOf(type).anyMatch(this::hasAnyList));
            annotated.put(type, known);
        }
        return known;
    }

    private Map<Name, List<ExecutableElement>> methodsOf(TypeElement type) {
        return methods.computeIfAbsent(
                type,
                key -> ElementFilter.methodsIn(key.getEnclosedElements()).stream()
                        .collect(Collectors.groupingBy(Element::getSimpleName)));
    }

    private Stream<TypeElement> ancestorsOf(TypeElement type) {
        return parentsOf(type).flatMap(parent -> Stream.concat(Stream.of(parent), ancestorsOf(parent)));
    }

    private Stream<TypeElement> parentsOf(TypeElement type) {
        return Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
                .map(code::classOf)
                .filter(parent -> parent != null && !Semantics.belongsToJdk(parent));
    }
}
