package dev.errata.processor.read;

import dev.errata.processor.model.ClassId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What a type reaches through its type arguments and through the components of records. */
final class ReachableTypes {
    private static final Set<String> ERRORS = Set.of("dev.errata.Err", "dev.errata.Result", "java.lang.Throwable");

    private final Types types;
    private final Set<Element> visited = new HashSet<>();
    private final List<ClassId> secrets = new ArrayList<>();
    private boolean error;

    ReachableTypes(TypeMirror type, Types types) {
        this.types = types;
        visit(type);
    }

    boolean containsError() {
        return error;
    }

    /** Returns the records that have a sensitive component. */
    List<ClassId> secrets() {
        return secrets;
    }

    private void visit(@Nullable TypeMirror type) {
        if (type == null) {
            return;
        }
        switch (type.getKind()) {
            case ARRAY -> visit(((ArrayType) type).getComponentType());
            case WILDCARD -> {
                visit(((WildcardType) type).getExtendsBound());
                visit(((WildcardType) type).getSuperBound());
            }
            case TYPEVAR -> {
                if (visited.add(((TypeVariable) type).asElement())) {
                    visit(((TypeVariable) type).getUpperBound());
                }
            }
            case DECLARED -> visitClass((DeclaredType) type);
            case ERROR -> visitMissing(type);
            default -> {}
        }
    }

    /** A type that is yet to be generated must count as it will in a later compile, and its name is all there is. */
    private void visitMissing(TypeMirror type) {
        error |= type.toString().endsWith("Error") || type.toString().endsWith("Exception");
        if (type instanceof DeclaredType declared) {
            declared.getTypeArguments().forEach(this::visit);
        }
    }

    private void visitClass(DeclaredType type) {
        type.getTypeArguments().forEach(this::visit);
        TypeElement element = (TypeElement) type.asElement();
        if (!visited.add(element)) {
            return;
        }
        if (isError(element.asType(), types)) {
            error = true;
        } else if (Records.isRecord(element)) {
            if (element.getRecordComponents().stream().anyMatch(part -> Records.isSensitive(part, element))) {
                secrets.add(TypeReader.idOf(element));
            }
            element.getRecordComponents().forEach(component -> visit(component.asType()));
        }
    }

    static boolean isError(TypeMirror type, Types types) {
        return type.getKind() == TypeKind.DECLARED
                && ((DeclaredType) type).asElement() instanceof TypeElement element
                && (ERRORS.contains(element.getQualifiedName().toString())
                        || Discovery.isDeclaration(element)
                        || types.directSupertypes(type).stream().anyMatch(parent -> isError(parent, types)));
    }
}
