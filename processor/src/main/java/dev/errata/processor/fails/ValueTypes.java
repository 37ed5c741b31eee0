package dev.errata.processor.fails;

import dev.errata.processor.library.LibraryModels;
import dev.errata.processor.source.Semantics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Sorts types by how their values can hold an error. */
final class ValueTypes {

    private static final List<String> HOLDERS = List.of(
            Semantics.ERR,
            Semantics.RESULT,
            Semantics.THROWABLE,
            Semantics.STEPS,
            "dev.errata.Result.Partition",
            "dev.errata.ErrorGroup",
            "dev.errata.ErrorGroup.Handle");

    private final Semantics code;
    private final LibraryModels models;
    private final Map<TypeElement, Boolean> holders = new HashMap<>();

    ValueTypes(Semantics code, LibraryModels models) {
        this.code = code;
        this.models = models;
    }

    /** Whether a value of the type can be, hold or give an error. The rest are not worth following. */
    boolean canHoldErrors(@Nullable TypeMirror type) {
        if (type == null) {
            return false;
        }
        return switch (type.getKind()) {
            case ARRAY -> canHoldErrors(((ArrayType) type).getComponentType());
            case DECLARED ->
                isHolder((TypeElement) ((DeclaredType) type).asElement())
                        || anyCanHoldErrors(((DeclaredType) type).getTypeArguments());
            case TYPEVAR, WILDCARD, INTERSECTION, UNION -> true;
            default -> false;
        };
    }

    private boolean anyCanHoldErrors(List<? extends TypeMirror> types) {
        for (TypeMirror type : types) {
            if (canHoldErrors(type)) {
                return true;
            }
        }
        return false;
    }

    private boolean isHolder(TypeElement type) {
        return holders.computeIfAbsent(
                type,
                key -> type.getQualifiedName().contentEquals("java.lang.Object")
                        || HOLDERS.stream().anyMatch(code.supertypesOf(type)::contains)
                        || isFuture(type.asType())
                        || DeclaredErrors.isError(type)
                        || isFunction(type.asType()));
    }

    boolean isFuture(@Nullable TypeMirror type) {
        return models.isFuture(type, code);
    }

    /** {@code Iterable} and the like have one abstract method, but are not passed as functions. */
    boolean isFunction(TypeMirror type) {
        TypeElement element = code.classOf(type);
        if (element == null || element.getKind() != ElementKind.INTERFACE || code.is(type, Semantics.ERR)) {
            return false;
        }
        return Semantics.belongsToJdk(element)
                ? Semantics.annotationOn(element, FunctionalInterface.class) != null
                : code.elements.isFunctionalInterface(element);
    }

    /** Whether a method fails by returning an error in this type: an error or a result, maybe in a future or an entity. */
    boolean isOutcome(@Nullable TypeMirror type) {
        if (code.isErrOrResult(type)) {
            return true;
        }
        if (!(type instanceof DeclaredType wrapper) || !(isFuture(type) || code.is(type, LibraryModels.ENTITY))) {
            return false;
        }
        return wrapper.getTypeArguments().stream()
                .anyMatch(inner ->
                        isOutcome(inner instanceof WildcardType wildcard ? wildcard.getExtendsBound() : inner));
    }
}
