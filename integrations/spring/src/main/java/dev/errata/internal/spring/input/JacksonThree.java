package dev.errata.internal.spring.input;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.errata.http.InvalidRequest.Violation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.exc.PropertyBindingException;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.ClassIntrospector;
import tools.jackson.databind.json.JsonMapper;

/** Jackson 3, which Spring Boot 4 uses. */
record JacksonThree(JsonMapper mapper, boolean isConfigured) implements JsonLibrary {
    static JsonLibrary of(BeanFactory beans) {
        JsonMapper bean = beans.getBeanProvider(JsonMapper.class).getIfUnique();
        return new JacksonThree(bean == null ? JsonMapper.shared() : bean, bean != null);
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
    public Optional<Violation> mismatchIn(Throwable thrown) {
        boolean malformed = thrown instanceof StreamReadException && !(thrown instanceof InputCoercionException);
        if (!(thrown instanceof JacksonException mismatch) || mismatch.getPath().isEmpty() || malformed) {
            return Optional.empty();
        }
        String field = mismatch.getPath().stream()
                .map(step -> JsonLibrary.step(step.getPropertyName(), step.getIndex()))
                .reduce("", FieldNames::join);
        return Optional.of(
                thrown instanceof PropertyBindingException
                        ? InvalidInput.unknown(field)
                        : InvalidInput.wrongType(field));
    }
}
