package dev.errata.processor.read;

import dev.errata.annotations.Sensitive;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** Reads the marks on a record. */
final class Records {
    /** By name, so that the processor can still load beside an older jar of annotations and say what is wrong. */
    static final String ERROR_DATA = "dev.errata.annotations.ErrorData";

    private Records() {}

    static boolean isRecord(Element element) {
        return element.getKind() == ElementKind.RECORD;
    }

    static boolean isData(TypeElement type) {
        return isRecord(type) && AnnotationReader.mirrorOn(type, ERROR_DATA) != null;
    }

    /** Whether the mark is on the component, on its accessor, or on a method that the accessor implements. */
    static boolean isSensitive(RecordComponentElement component, TypeElement record) {
        return AnnotationReader.isOn(component, Sensitive.class)
                || marksAccessor(record, component.getSimpleName().toString(), new HashSet<>());
    }

    private static boolean marksAccessor(TypeElement type, String name, Set<TypeElement> visited) {
        for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
            if (method.getSimpleName().contentEquals(name)
                    && method.getParameters().isEmpty()
                    && AnnotationReader.isOn(method, Sensitive.class)) {
                return true;
            }
        }
        return type.getInterfaces().stream()
                .filter(parent -> parent.getKind() == TypeKind.DECLARED)
                .map(parent -> (TypeElement) ((DeclaredType) parent).asElement())
                .anyMatch(parent -> visited.add(parent) && marksAccessor(parent, name, visited));
    }
}
