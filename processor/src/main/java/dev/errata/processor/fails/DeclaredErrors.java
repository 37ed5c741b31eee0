package dev.errata.processor.fails;

import static dev.errata.processor.source.Semantics.around;

import dev.errata.Kind;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sentinel;
import dev.errata.internal.grammar.FaultKinds;
import dev.errata.processor.model.ErrorNames;
import dev.errata.processor.read.DeclarationReader;
import dev.errata.processor.source.Semantics;
import dev.errata.spi.Declared;
import dev.errata.spi.Generated;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Leads from an error's interface to what was generated for it, and back. An error is known by that interface. */
public final class DeclaredErrors {
    private final Semantics code;
    private final Map<TypeElement, Optional<TypeElement>> exceptions = new HashMap<>();
    private final Map<TypeElement, Optional<TypeElement>> byGenerated = new HashMap<>();
    private final Map<TypeElement, Boolean> faults = new HashMap<>();
    private final Map<Element, Map<String, TypeElement>> members = new HashMap<>();

    public DeclaredErrors(Semantics code) {
        this.code = code;
    }

    public static boolean isError(TypeElement type) {
        return declarationOf(type) != null;
    }

    /** Whether the error's own or inherited kind is one that is never listed. */
    public boolean isFault(TypeElement error) {
        return faults.computeIfAbsent(
                error,
                key -> kindOf(error)
                        .map(Kind::valueOf)
                        .filter(FaultKinds::isNeverListed)
                        .isPresent());
    }

    /** Whether the second error is the first, or a descendant of it. */
    public boolean covers(TypeElement listed, TypeElement error) {
        return code.supertypesOf(error).contains(listed.getQualifiedName().toString());
    }

    public boolean covers(Collection<TypeElement> list, TypeElement error) {
        return list.stream().anyMatch(listed -> covers(listed, error));
    }

    /** Returns the error of its interface, record or exception class, or of a hand-written subclass of that. */
    public @Nullable TypeElement errorOf(@Nullable TypeMirror type) {
        TypeElement element = code.classOf(type);
        if (element == null) {
            return null;
        }
        Optional<TypeElement> known = byGenerated.get(element);
        if (known == null) {
            known = Optional.ofNullable(findErrorOf(element));
            byGenerated.put(element, known);
        }
        return known.orElse(null);
    }

    private @Nullable TypeElement findErrorOf(TypeElement type) {
        if (isError(type)) {
            return type;
        }
        if (code.is(type.asType(), Declared.class.getName())) {
            return type.getInterfaces().stream()
                    .map(code::classOf)
                    .filter(one -> one != null && isError(one))
                    .findFirst()
                    .orElse(null);
        }
        if (!code.is(type.asType(), Semantics.CARRIER)) {
            return null;
        }
        return isGenerated(around(type))
                ? errorNamed(around(type), ErrorNames.of(type.getSimpleName().toString()))
                : errorOf(type.getSuperclass());
    }

    /** Whether the method is a generated {@code isXxx} or {@code asXxx}. */
    public boolean isHelper(ExecutableElement method) {
        return method.getModifiers().contains(Modifier.STATIC) && isGenerated(around(method));
    }

    /** Returns the error that a helper looks for, or null for the helper of a domain's whole family. */
    public @Nullable TypeElement targetOf(ExecutableElement helper) {
        return errorNamed(
                around(helper), new ErrorNames(helper.getSimpleName().toString().substring("is".length())));
    }

    /** Returns the class of the error's carrier. */
    @Nullable
    TypeElement exceptionOf(TypeElement error) {
        return exceptions
                .computeIfAbsent(error, key -> {
                    String name =
                            ErrorNames.of(error.getSimpleName().toString()).exception();
                    return Optional.ofNullable(code.elements.getTypeElement(DeclarationReader.generatedClassOf(error)
                            .nested(name)
                            .toString()));
                })
                .orElse(null);
    }

    private @Nullable TypeElement errorNamed(Element domainClass, ErrorNames names) {
        TypeElement record = members.computeIfAbsent(
                        domainClass,
                        key -> ElementFilter.typesIn(key.getEnclosedElements()).stream()
                                .collect(Collectors.toMap(
                                        type -> type.getSimpleName().toString(), type -> type)))
                .get(names.record());
        return record == null ? null : errorOf(record.asType());
    }

    static boolean isGenerated(@Nullable Element type) {
        return type != null && Semantics.annotationOn(type, Generated.class) != null;
    }

    private Optional<String> kindOf(TypeElement type) {
        AnnotationMirror declaration = declarationOf(type);
        AnnotationValue stated = declaration == null ? null : Semantics.memberOf(declaration, "kind");
        if (stated != null
                && stated.getValue() instanceof Element kind
                && !kind.getSimpleName().contentEquals(Kind.UNKNOWN.name())) {
            return Optional.of(kind.getSimpleName().toString());
        }
        return type.getInterfaces().stream()
                .map(code::classOf)
                .filter(Objects::nonNull)
                .flatMap(parent -> kindOf(parent).stream())
                .findFirst();
    }

    static @Nullable AnnotationMirror declarationOf(TypeElement type) {
        AnnotationMirror sentinel = Semantics.annotationOn(type, Sentinel.class);
        return sentinel != null ? sentinel : Semantics.annotationOn(type, ErrorType.class);
    }
}
