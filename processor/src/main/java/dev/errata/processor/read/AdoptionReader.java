package dev.errata.processor.read;

import dev.errata.ErrException;
import dev.errata.processor.model.AdoptedClass;
import dev.errata.processor.model.AdoptedClass.Category;
import dev.errata.processor.model.Condition;
import dev.errata.processor.model.ErrorDeclaration.Adopts;
import dev.errata.processor.model.ErrorDeclaration.Unresolved;
import dev.errata.processor.model.Property;
import dev.errata.processor.model.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads one declaration's {@code adopts} and {@code when}. */
record AdoptionReader(ProcessingEnvironment env, TypeElement declaration, TypeReader typeReader) {
    Adopts read(AnnotationReader annotation, Map<String, TypeMirror> fieldTypes) {
        String when = annotation.text("when");
        Optional<Condition> condition = Condition.parse(when);
        List<AdoptedClass> classes = new ArrayList<>();
        boolean settled = true;
        for (AnnotationReader.Value<TypeMirror> literal : annotation.values("adopts", TypeMirror.class)) {
            if (literal.value().getKind() == TypeKind.ERROR) {
                annotation.unresolved().add(new Unresolved(literal.site(), ""));
            } else if (literal.value() instanceof DeclaredType type) {
                TypeElement element = (TypeElement) type.asElement();
                PropertyReader properties = new PropertyReader(env, element, declaration, typeReader, literal.site());
                Map<String, Property> fields = new HashMap<>();
                fieldTypes.forEach((name, fieldType) ->
                        properties.forField(name, fieldType).ifPresent(property -> fields.put(name, property)));
                Property tested = condition
                        .flatMap(stated -> properties.forCondition(stated.property()))
                        .orElse(null);
                Category category = categoryOf(element, literal.site());
                classes.add(new AdoptedClass(literal.site(), TypeReader.idOf(element), category, fields, tested));
                settled &= properties.foundEveryGetter();
            }
        }
        boolean stated = !AnnotationReader.elementsOf(AnnotationReader.memberOf(annotation.mirror(), "adopts"))
                .isEmpty();
        return new Adopts(stated, classes, when, settled);
    }

    private Category categoryOf(TypeElement type, Site site) {
        if (isCarrier(type.asType())) {
            return Category.CARRIER;
        }
        if (!typeReader.read(type.asType(), site).accessible()) {
            return Category.INVISIBLE;
        }
        ModuleElement module = env.getElementUtils().getModuleOf(type);
        String home =
                (module == null || module.isUnnamed() ? type.getQualifiedName() : module.getQualifiedName()).toString();
        return home.startsWith("java.") || home.startsWith("jdk.") ? Category.OF_THE_JDK : Category.ORDINARY;
    }

    private static boolean isCarrier(TypeMirror type) {
        return type instanceof DeclaredType declared
                && declared.asElement() instanceof TypeElement element
                && (element.getQualifiedName().contentEquals(ErrException.class.getName())
                        || isCarrier(element.getSuperclass()));
    }
}
