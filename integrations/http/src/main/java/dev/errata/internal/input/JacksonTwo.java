package dev.errata.internal.input;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.PropertyBindingException;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import dev.errata.http.InvalidRequest.Violation;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Jackson 2, which Spring Boot 3.5 uses. */
record JacksonTwo(ObjectMapper mapper, boolean isConfigured) implements JsonLibrary {
    static JsonLibrary of(Function<Class<?>, @Nullable Object> mappers) {
        ObjectMapper own = (ObjectMapper) mappers.apply(ObjectMapper.class);
        return new JacksonTwo(own == null ? new ObjectMapper() : own, own != null);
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
    public Optional<Violation> violationIn(Throwable thrown) {
        if (!(thrown instanceof JsonProcessingException) || thrown instanceof InvalidDefinitionException) {
            return Optional.empty();
        }
        if (!(thrown instanceof JsonMappingException unfit)) {
            return Optional.of(Violations.UNREADABLE);
        }
        String field = unfit.getPath().stream()
                .map(step -> JsonLibrary.step(step.getFieldName(), step.getIndex()))
                .reduce("", Naming::join);
        Throwable cause = unfit.getCause();
        if (unfit instanceof PropertyBindingException) {
            return Optional.of(Violations.unknown(field));
        }
        if (unfit instanceof MismatchedInputException || cause == null || cause instanceof InputCoercionException) {
            return Optional.of(JsonLibrary.mismatch(field, unfit.getOriginalMessage()));
        }
        // Any cause but the parser's own was thrown by a constructor, a setter or a deserializer.
        return Optional.of(cause instanceof IOException ? Violations.UNREADABLE : Violations.refused(field));
    }
}
