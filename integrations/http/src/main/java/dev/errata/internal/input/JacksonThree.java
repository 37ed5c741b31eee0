package dev.errata.internal.input;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.errata.http.InvalidRequest.Violation;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.PropertyBindingException;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.ClassIntrospector;
import tools.jackson.databind.json.JsonMapper;

/** Jackson 3, which Spring Boot 4 uses. */
record JacksonThree(JsonMapper mapper, boolean isConfigured) implements JsonLibrary {
    static JsonLibrary of(Function<Class<?>, @Nullable Object> mappers) {
        JsonMapper own = (JsonMapper) mappers.apply(JsonMapper.class);
        return new JacksonThree(own == null ? JsonMapper.shared() : own, own != null);
    }

    @Override
    public Optional<Property> property(Class<?> type, @Nullable Object bean, String javaName) {
        JavaType javaType = mapper.constructType(type);
        ClassIntrospector classes = mapper.deserializationConfig().classIntrospectorInstance();
        return classes
                .introspectForDeserialization(javaType, classes.introspectClassAnnotations(javaType))
                .findProperties()
                .stream()
                .filter(property -> property.getInternalName().equals(javaName))
                .findFirst()
                .map(property -> describe(property, bean));
    }

    private static Property describe(BeanPropertyDefinition property, @Nullable Object bean) {
        AnnotatedMember accessor = bean == null ? null : property.getAccessor();
        if (accessor != null) {
            accessor.fixAccess(true);
        }
        JavaType inner = property.getPrimaryType();
        while (inner.getContentType() != null) {
            inner = inner.getContentType();
        }
        return new Property(
                property.getPrimaryMember().hasAnnotation(JsonUnwrapped.class) ? "" : property.getName(),
                accessor == null ? null : accessor.getValue(bean),
                inner.getRawClass());
    }

    @Override
    public Optional<Violation> violationIn(Throwable thrown) {
        if (!(thrown instanceof JacksonException unfit) || thrown instanceof InvalidDefinitionException) {
            return Optional.empty();
        }
        if (!(unfit instanceof DatabindException || unfit instanceof InputCoercionException)) {
            return Optional.of(Violations.UNREADABLE);
        }
        String field = unfit.getPath().stream()
                .map(step -> JsonLibrary.step(step.getPropertyName(), step.getIndex()))
                .reduce("", Naming::join);
        if (unfit instanceof PropertyBindingException) {
            return Optional.of(Violations.unknown(field));
        }
        // Any other cause was thrown by a constructor, a setter or a deserializer.
        return Optional.of(
                unfit instanceof MismatchedInputException || unfit.getCause() == null
                        ? JsonLibrary.mismatch(field, unfit.getOriginalMessage())
                        : Violations.refused(field));
    }
}
