package dev.errata.internal.spring.answer;

import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ConcurrentReferenceHashMap;

/** A method's return type as it would be without {@code Result}. Spring chooses how to write a value by this. */
public final class UnwrappedType extends MethodParameter {
    private static final Map<Signature, ResolvableType> UNWRAPPED = new ConcurrentReferenceHashMap<>();

    private record Signature(Type type, Class<?> owner, Predicate<Class<?>> alsoRemoved) {
        ResolvableType unwrap() {
            return Returned.unwrapType(
                    ResolvableType.forType(GenericTypeResolver.resolveType(type, owner)), alsoRemoved);
        }
    }

    private final MethodParameter declared;
    private final Class<?> valueClass;
    private final Type type;

    private UnwrappedType(MethodParameter declared, Class<?> valueClass, Type type) {
        super(declared);
        this.declared = declared;
        this.valueClass = valueClass;
        this.type = type;
    }

    /** Describes an unwrapped value. The test picks any other containers that it was taken out of. */
    public static MethodParameter of(
            MethodParameter declared, @Nullable Object value, Predicate<Class<?>> alsoRemoved) {
        ResolvableType type = UNWRAPPED.computeIfAbsent(
                new Signature(declared.getGenericParameterType(), declared.getContainingClass(), alsoRemoved),
                Signature::unwrap);
        if (value != null && (type.toClass() == Object.class || !type.toClass().isInstance(value))) {
            type = ResolvableType.forClass(value.getClass());
        }
        return new UnwrappedType(declared, value == null ? type.toClass() : value.getClass(), type.getType());
    }

    @Override
    public Class<?> getParameterType() {
        return valueClass;
    }

    @Override
    public Type getGenericParameterType() {
        return type;
    }

    @Override
    public Class<?> getContainingClass() {
        return declared.getContainingClass();
    }

    @Override
    public <A extends Annotation> @Nullable A getMethodAnnotation(Class<A> annotation) {
        return declared.getMethodAnnotation(annotation);
    }

    @Override
    public <A extends Annotation> boolean hasMethodAnnotation(Class<A> annotation) {
        return declared.hasMethodAnnotation(annotation);
    }

    /** Spring caches resolved types by parameter, and this one must not pass for the declared one. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UnwrappedType unwrapped && type.equals(unwrapped.type) && super.equals(other);
    }

    @Override
    public int hashCode() {
        return 31 * super.hashCode() + type.hashCode();
    }

    @Override
    public MethodParameter clone() {
        return new UnwrappedType(declared, valueClass, type);
    }
}
