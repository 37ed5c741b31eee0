package dev.errata.processor.read;

import dev.errata.annotations.Sensitive;
import dev.errata.processor.model.ClassId;
import dev.errata.processor.model.ErrorDeclaration.ListedField;
import dev.errata.processor.model.ErrorDeclaration.Members;
import dev.errata.processor.model.ErrorDeclaration.Method;
import dev.errata.processor.model.ErrorDeclaration.TypeUse;
import dev.errata.processor.model.FieldContent;
import dev.errata.processor.model.FieldMark;
import dev.errata.processor.model.InheritedNames;
import dev.errata.processor.model.Site;
import dev.errata.processor.model.TypeRef;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Reads one interface's fields and methods. */
final class MemberReader {
    private final Elements elements;
    private final Types types;
    private final TypeElement type;
    private final TypeReader typeReader;
    private final List<ExecutableElement> methods = new ArrayList<>();
    private final Set<String> memberNames = new HashSet<>();
    private final Map<String, ClassId> memberTypes = new HashMap<>();
    private final Map<String, TypeMirror> fieldTypes = new LinkedHashMap<>();

    MemberReader(ProcessingEnvironment env, TypeElement type, Supertypes supertypes, TypeReader typeReader) {
        this.elements = env.getElementUtils();
        this.types = env.getTypeUtils();
        this.type = type;
        this.typeReader = typeReader;
        for (TypeElement contributor : supertypes.contributors) {
            contributor.getEnclosedElements().forEach(this::collect);
        }
    }

    private void collect(Element member) {
        String name = member.getSimpleName().toString();
        if (member instanceof TypeElement nested) {
            memberTypes.putIfAbsent(name, TypeReader.idOf(nested));
        } else if (!(member instanceof ExecutableElement method)) {
            memberNames.add(name);
        } else if (method.getModifiers().contains(Modifier.PUBLIC)
                && !method.getModifiers().contains(Modifier.STATIC)) {
            memberNames.add(name);
            methods.add(method);
        }
    }

    Members read(AnnotationReader annotation) {
        List<ListedField> listed = annotation.values("fields", AnnotationMirror.class).stream()
                .map(field -> listed(new AnnotationReader(field.value(), field.site(), annotation.unresolved())))
                .toList();
        return new Members(
                listed,
                methods.stream().filter(this::isEffective).map(this::method).toList(),
                new InheritedNames(memberNames, memberTypes));
    }

    /** Returns the type of each field that {@link #read} has met. */
    Map<String, TypeMirror> fieldTypes() {
        return fieldTypes;
    }

    private ListedField listed(AnnotationReader field) {
        String name = field.text("name");
        Set<FieldMark> marks = marksOf(name);
        if (field.value("sensitive", Boolean.class).orElse(false)) {
            marks.add(FieldMark.SENSITIVE);
        }
        Site typeSite = field.site().at("type");
        Optional<TypeMirror> stated = field.states("type")
                ? field.value("type", TypeMirror.class)
                : Optional.of(elements.getTypeElement("java.lang.String").asType());
        if (stated.isEmpty()) {
            return new ListedField(
                    field.site(),
                    name,
                    new TypeUse(typeSite, TypeRef.Named.OBJECT, false, true),
                    FieldContent.UNKNOWN,
                    marks,
                    null);
        }
        List<TypeMirror> required = accessors(name).stream()
                .map(accessor -> signatureOf(accessor).getReturnType())
                .toList();
        // A class literal restates a generic accessor, and takes its type arguments.
        TypeMirror actual = required.stream()
                .filter(other -> fits(types.erasure(stated.get()), types.erasure(other))
                        && fits(types.erasure(other), types.erasure(stated.get())))
                .findFirst()
                .orElse(stated.get());
        TypeRef mismatch = required.stream()
                .filter(other -> !fits(actual, other))
                .map(other -> typeReader.read(other, typeSite).type())
                .findFirst()
                .orElse(null);
        TypeUse use = typeReader.read(actual, typeSite);
        fieldTypes.putIfAbsent(name, actual);
        return new ListedField(field.site(), name, use, contentOf(actual, use), marks, mismatch);
    }

    /** Whether an accessor of the first type can implement one of the second. */
    private boolean fits(TypeMirror actual, TypeMirror required) {
        boolean references = actual instanceof DeclaredType && required instanceof DeclaredType;
        return references ? types.isSubtype(actual, required) : types.isSameType(actual, required);
    }

    private Method method(ExecutableElement method) {
        TypeElement owner = ownerOf(method);
        boolean own = owner.equals(type);
        Site site = SiteLookup.of(own ? method : type).orElseThrow();
        String name = method.getSimpleName().toString();
        ExecutableType signature = signatureOf(method);
        boolean isAbstract = !method.isDefault();
        if (isAbstract && method.getParameters().isEmpty()) {
            fieldTypes.putIfAbsent(name, signature.getReturnType());
        }
        // Only an abstract method's type is waited for. A default one may well return what we generate.
        TypeUse returnType = isAbstract
                ? typeReader.read(signature.getReturnType(), site)
                : new TypeUse(site, TypeRef.Named.OBJECT, true, true);
        return new Method(
                site,
                name,
                signature.getParameterTypes().stream().map(this::simpleErasure).toList(),
                returnType,
                isAbstract ? contentOf(signature.getReturnType(), returnType) : FieldContent.UNKNOWN,
                isAbstract,
                !method.getTypeParameters().isEmpty(),
                marksOf(name),
                own ? null : TypeReader.idOf(owner));
    }

    private FieldContent contentOf(TypeMirror mirror, TypeUse use) {
        return ContentReader.read(mirror, use, types, typeReader);
    }

    private String simpleErasure(TypeMirror parameter) {
        return parameter instanceof DeclaredType declared
                ? declared.asElement().getSimpleName().toString()
                : types.erasure(parameter).toString();
    }

    private boolean isEffective(ExecutableElement method) {
        return methods.stream()
                .noneMatch(other -> other.getSimpleName().equals(method.getSimpleName())
                        && elements.overrides(other, method, ownerOf(other)));
    }

    private Set<FieldMark> marksOf(String name) {
        Set<FieldMark> marks = EnumSet.noneOf(FieldMark.class);
        for (ExecutableElement accessor : accessors(name)) {
            if (AnnotationReader.isOn(accessor, Sensitive.class)) {
                marks.add(FieldMark.SENSITIVE);
            }
            if (AnnotationReader.mirrorOn(accessor, MarkReader.RETRY_AFTER) != null) {
                marks.add(FieldMark.RETRY_AFTER);
            }
        }
        return marks;
    }

    private List<ExecutableElement> accessors(String name) {
        return methods.stream()
                .filter(method -> method.getSimpleName().contentEquals(name)
                        && method.getParameters().isEmpty())
                .toList();
    }

    private static TypeElement ownerOf(ExecutableElement method) {
        return (TypeElement) Objects.requireNonNull(method.getEnclosingElement());
    }

    private ExecutableType signatureOf(ExecutableElement method) {
        return (ExecutableType) types.asMemberOf((DeclaredType) type.asType(), method);
    }
}
