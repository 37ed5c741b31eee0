package dev.errata.internal.spring.input;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.PropertyBindingException;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import dev.errata.http.InvalidRequest.Violation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;

/** Jackson 2, which Spring Boot 3.5 uses. */
record JacksonTwo(ObjectMapper mapper, boolean isConfigured) implements JsonLibrary {
    static JsonLibrary of(BeanFactory beans) {
        ObjectMapper bean = beans.getBeanProvider(ObjectMapper.class).getIfUnique();
        return new JacksonTwo(bean == null ? new ObjectMapper() : bean, bean != null);
    }

    @Override
    public Optional<Property> property(Class<?> type, @Nullable Object bean, String javaName) {
        return mapper.getDeserializationConfig().introspect(mapper.constructType(type)).findProperties().stream()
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
        if (!(thrown instanceof JsonMappingException mismatch)
                || mismatch.getPath().isEmpty()
                || thrown.getCause() instanceof JsonParseException) {
            return Optional.empty();
        }
        String field = mismatch.getPath().stream()
                .map(step -> JsonLibrary.step(step.getFieldName(), step.getIndex()))
                .reduce("", FieldNames::join);
        return Optional.of(
                thrown instanceof PropertyBindingException
                        ? InvalidInput.unknown(field)
                        : InvalidInput.wrongType(field));
    }
}
