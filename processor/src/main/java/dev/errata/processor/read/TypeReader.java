package dev.errata.processor.read;

import dev.errata.processor.model.ClassId;
import dev.errata.processor.model.ErrorDeclaration.TypeUse;
import dev.errata.processor.model.ErrorDeclaration.Unresolved;
import dev.errata.processor.model.Site;
import dev.errata.processor.model.TypeRef;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** Reads types as a generated class in one package would have to write them. */
final class TypeReader {
    private final String packageName;
    private final Map<String, ClassId> ownTypes;
    private final List<Unresolved> unresolved;

    /** @param ownTypes what the domain itself will generate, which no amount of waiting would resolve */
    TypeReader(String packageName, Map<String, ClassId> ownTypes, List<Unresolved> unresolved) {
        this.packageName = packageName;
        this.ownTypes = ownTypes;
        this.unresolved = unresolved;
    }

    static ClassId idOf(TypeElement type) {
        List<String> names = new ArrayList<>();
        Element element = type;
        while (element != null && !(element instanceof PackageElement)) {
            names.add(0, element.getSimpleName().toString());
            element = element.getEnclosingElement();
        }
        String pkg = element instanceof PackageElement named
                ? named.getQualifiedName().toString()
                : "";
        return new ClassId(pkg, List.copyOf(names));
    }

    static boolean isAccessible(TypeElement type, String fromPackage) {
        boolean samePackage = idOf(type).packageName().equals(fromPackage);
        for (Element element = type; element instanceof TypeElement; element = element.getEnclosingElement()) {
            boolean visible = samePackage
                    ? !element.getModifiers().contains(Modifier.PRIVATE)
                    : element.getModifiers().contains(Modifier.PUBLIC);
            if (!visible) {
                return false;
            }
        }
        return true;
    }

    TypeUse read(TypeMirror mirror, Site site) {
        Reading reading = new Reading(site);
        TypeRef type = reading.convert(mirror);
        if (type instanceof TypeRef.Named named && named.arguments().isEmpty()) {
            type = withWildcards(named, mirror);
        }
        return new TypeUse(site, type, reading.resolved, reading.accessible);
    }

    /** A class literal cannot have type arguments, and generated code has no raw types. */
    private static TypeRef withWildcards(TypeRef.Named raw, TypeMirror mirror) {
        if (mirror.getKind() != TypeKind.DECLARED || isInner((DeclaredType) mirror)) {
            return raw;
        }
        int count = ((TypeElement) ((DeclaredType) mirror).asElement())
                .getTypeParameters()
                .size();
        return new TypeRef.Named(raw.id(), Collections.nCopies(count, TypeRef.Wildcard.ANY), null);
    }

    /** ecj gives an enclosing type for a static member too. */
    private static boolean isInner(DeclaredType type) {
        return type.getEnclosingType().getKind() == TypeKind.DECLARED
                && !type.asElement().getModifiers().contains(Modifier.STATIC);
    }

    /** Whether the type is a class or interface that exists, even if one of its type arguments does not. */
    static boolean isClass(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED || lacksOnlyArguments(type);
    }

    /** To ecj, all of {@code List<Missing>} is an error. */
    private static boolean lacksOnlyArguments(TypeMirror error) {
        return error instanceof DeclaredType type
                && !type.getTypeArguments().isEmpty()
                && type.asElement().asType().getKind() == TypeKind.DECLARED;
    }

    private final class Reading {
        private final Site site;
        private boolean resolved = true;
        private boolean accessible = true;

        Reading(Site site) {
            this.site = site;
        }

        TypeRef convert(TypeMirror mirror) {
            TypeKind kind = mirror.getKind();
            if (kind.isPrimitive() || kind == TypeKind.VOID) {
                return new TypeRef.Primitive(kind.name().toLowerCase(Locale.ROOT));
            }
            return switch (kind) {
                case ARRAY -> new TypeRef.Array(convert(((ArrayType) mirror).getComponentType()));
                case DECLARED -> named((DeclaredType) mirror);
                case WILDCARD -> wildcard((WildcardType) mirror);
                case ERROR -> lacksOnlyArguments(mirror) ? named((DeclaredType) mirror) : missing(mirror.toString());
                default -> TypeRef.Named.OBJECT; // A generic method's variable. The method is reported.
            };
        }

        private TypeRef.Named named(DeclaredType type) {
            TypeElement element = (TypeElement) type.asElement();
            accessible &= isAccessible(element, packageName);
            TypeRef.Named owner = isInner(type) ? named((DeclaredType) type.getEnclosingType()) : null;
            boolean parameterizedOwner = owner != null && !(owner.arguments().isEmpty() && owner.owner() == null);
            return new TypeRef.Named(
                    idOf(element),
                    type.getTypeArguments().stream().map(this::convert).toList(),
                    parameterizedOwner ? owner : null);
        }

        private TypeRef wildcard(WildcardType type) {
            if (type.getSuperBound() != null) {
                return new TypeRef.Wildcard(convert(type.getSuperBound()), false);
            }
            return type.getExtendsBound() == null
                    ? TypeRef.Wildcard.ANY
                    : new TypeRef.Wildcard(convert(type.getExtendsBound()), true);
        }

        private TypeRef missing(String text) {
            ClassId own = ownTypes.get(text);
            if (own != null) {
                return new TypeRef.Named(own);
            }
            resolved = false;
            unresolved.add(new Unresolved(site, text.startsWith("<") ? "" : text));
            return TypeRef.Named.OBJECT;
        }
    }
}
