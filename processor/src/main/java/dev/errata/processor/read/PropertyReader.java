package dev.errata.processor.read;

import dev.errata.processor.model.ErrorDeclaration.TypeUse;
import dev.errata.processor.model.NumberType;
import dev.errata.processor.model.Property;
import dev.errata.processor.model.Property.Fit;
import dev.errata.processor.model.Site;
import dev.errata.processor.model.TypeRef;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Finds the getters and fields of one adopted class that code beside a declaration can read. */
final class PropertyReader {
    private final Elements elements;
    private final Types types;
    private final TypeElement adopted;
    private final TypeElement declaration;
    private final TypeReader typeReader;
    private final Site site;
    private boolean foundEveryGetter = true;

    PropertyReader(
            ProcessingEnvironment env, TypeElement adopted, TypeElement declaration, TypeReader typeReader, Site site) {
        this.elements = env.getElementUtils();
        this.types = env.getTypeUtils();
        this.adopted = adopted;
        this.declaration = declaration;
        this.typeReader = typeReader;
        this.site = site;
    }

    /** Whether each property that was asked for has a getter that fits. */
    boolean foundEveryGetter() {
        return foundEveryGetter;
    }

    Optional<Property> forField(String name, TypeMirror wanted) {
        return find(name, member -> fit(member, wanted));
    }

    Optional<Property> forCondition(String name) {
        return find(name, member -> testability(typeOf(member)));
    }

    /** Returns the first candidate that fits, or else the first, so that a diagnostic can say what is wrong with it. */
    private Optional<Property> find(String name, Function<Element, Fit> fit) {
        Optional<Property> found = candidates(name)
                .map(member -> describe(member, fit.apply(member)))
                .min(Comparator.comparing(property -> !property.fits()));
        foundEveryGetter &=
                found.filter(Property::fits).filter(Property::isGetter).isPresent();
        return found;
    }

    private Stream<Element> candidates(String name) {
        if (name.isEmpty()) {
            return Stream.of();
        }
        List<? extends Element> members = elements.getAllMembers(adopted);
        List<ExecutableElement> getters = ElementFilter.methodsIn(members).stream()
                .filter(method -> method.getParameters().isEmpty() && isReachable(method))
                .toList();
        String get = Property.getterOf(name);
        String is = "is" + get.substring("get".length());
        // A getter may spell an acronym in capitals, as getSQLState() does for sqlState.
        Stream<String> acronyms = getters.stream()
                .map(getter -> getter.getSimpleName().toString())
                .filter(other -> other.equalsIgnoreCase(get) || other.equalsIgnoreCase(is))
                .sorted();
        Stream<String> names = name.equals("message") ? Stream.of(get) : Stream.of(name, get, is);
        Stream<Element> methods = Stream.concat(names, acronyms)
                .distinct()
                .flatMap(wanted -> named(getters, wanted)
                        .reduce((one, other) -> types.isSubtype(typeOf(one), typeOf(other)) ? one : other)
                        .stream());
        return Stream.concat(methods, field(adopted.asType(), name).filter(members::contains).stream());
    }

    /** Only the nearest field of a name counts, since even a private one hides those of the superclasses. */
    private Optional<Element> field(TypeMirror owner, String name) {
        if (!(types.asElement(owner) instanceof TypeElement type)) {
            return Optional.empty();
        }
        Optional<Element> own =
                named(ElementFilter.fieldsIn(type.getEnclosedElements()), name).findFirst();
        return own.isPresent() ? own.filter(this::isReachable) : field(type.getSuperclass(), name);
    }

    private static Stream<Element> named(List<? extends Element> members, String name) {
        return members.stream()
                .filter(member -> member.getSimpleName().contentEquals(name))
                .map(Element.class::cast);
    }

    private boolean isReachable(Element member) {
        if (member.getModifiers().contains(Modifier.STATIC)
                || member.getModifiers().contains(Modifier.PRIVATE)) {
            return false;
        }
        return member.getModifiers().contains(Modifier.PUBLIC)
                || elements.getPackageOf(member).equals(elements.getPackageOf(declaration));
    }

    /** A generic method's type is erased, since only a call gives its variables a value. */
    private TypeMirror typeOf(Element member) {
        TypeMirror type = types.asMemberOf((DeclaredType) adopted.asType(), member);
        if (!(type instanceof ExecutableType method)) {
            return type;
        }
        return method.getTypeVariables().isEmpty() ? method.getReturnType() : types.erasure(method.getReturnType());
    }

    private Fit fit(Element member, TypeMirror wanted) {
        TypeMirror actual = typeOf(member);
        if (actual.getKind() == TypeKind.VOID || wanted.getKind() == TypeKind.VOID) {
            return new Fit.WrongType();
        }
        boolean inferred = member instanceof ExecutableElement method
                && !method.getTypeParameters().isEmpty()
                && method.getReturnType().getKind() == TypeKind.TYPEVAR;
        if (types.isAssignable(actual, wanted) || (inferred && types.isAssignable(wanted, actual))) {
            return new Fit.Direct();
        }
        return Stream.of(TypeKind.values())
                .filter(TypeKind::isPrimitive)
                .map(types::getPrimitiveType)
                .filter(wider -> actual instanceof PrimitiveType
                        && types.isSubtype(actual, wider)
                        && types.isSameType(types.boxedClass(wider).asType(), wanted))
                .<Fit>map(wider -> new Fit.Widened(typeReader.read(wider, site).type()))
                .findFirst()
                .orElseGet(Fit.WrongType::new);
    }

    private Fit testability(TypeMirror type) {
        TypeUse use = typeReader.read(type, site);
        if (!(types.asElement(type) instanceof TypeElement element) || element.getKind() != ElementKind.ENUM) {
            boolean plain = use.type().is(String.class.getName())
                    || NumberType.of(use.type()).isPresent();
            return plain ? new Fit.Direct() : new Fit.WrongType();
        }
        if (!use.accessible()) {
            return new Fit.Invisible();
        }
        ModuleElement ours = elements.getModuleOf(declaration);
        ModuleElement theirs = elements.getModuleOf(element);
        if (ours == null
                || theirs == null
                || ours.isUnnamed()
                || elements.getTypeElement(ours, element.getQualifiedName()) != null) {
            return new Fit.Direct();
        }
        return new Fit.Unread(theirs.getQualifiedName().toString());
    }

    private Property describe(Element member, Fit fit) {
        TypeMirror mirror = typeOf(member);
        TypeRef type = typeReader.read(mirror, site).type();
        List<String> constants = Stream.ofNullable(types.asElement(mirror))
                .flatMap(element -> element.getEnclosedElements().stream())
                .filter(constant -> constant.getKind() == ElementKind.ENUM_CONSTANT)
                .map(constant -> constant.getSimpleName().toString())
                .toList();
        if (!(member instanceof ExecutableElement method)) {
            return new Property(member.getSimpleName().toString(), type, fit, constants, false);
        }
        TypeMirror exception =
                elements.getTypeElement(Exception.class.getName()).asType();
        boolean throwsThrowable =
                method.getThrownTypes().stream().anyMatch(thrown -> !types.isSubtype(thrown, exception));
        return new Property(method.getSimpleName() + "()", type, fit, constants, throwsThrowable);
    }
}
