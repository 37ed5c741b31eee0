package dev.errata.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.module.SimpleSerializers;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.ser.std.StdSerializer;
import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Problem;
import dev.errata.Result;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Chooses how each of Errata's types is written. */
final class Writing extends Serializers.Base {
    @Override
    public @Nullable JsonSerializer<?> findSerializer(SerializationConfig config, JavaType type, BeanDescription bean) {
        if (type.isTypeOrSubTypeOf(Result.class)) {
            return new ResultWriter(type.findSuperType(Result.class).containedTypeOrUnknown(0));
        }
        if (type.isTypeOrSubTypeOf(Err.class)) {
            return new BodyWriter<>(Err.class, Problem::of);
        }
        if (type.isTypeOrSubTypeOf(ErrException.class)) {
            return new BodyWriter<>(ErrException.class, Problem::of);
        }
        return type.hasRawClass(Problem.class) ? new BodyWriter<>(Problem.class, problem -> problem) : null;
    }

    /** Jackson would write a key as its {@code toString()}, which holds the text of every cause. */
    static Serializers keys() {
        JsonSerializer<Object> refusing = new JsonSerializer<>() {
            @Override
            public void serialize(Object key, JsonGenerator out, SerializerProvider context) throws IOException {
                context.reportMappingProblem("an error cannot be a key in JSON: use its code, from Errors.codeOf");
            }
        };
        SimpleSerializers keys = new SimpleSerializers();
        keys.addSerializer(Err.class, refusing);
        keys.addSerializer(ErrException.class, refusing);
        keys.addSerializer(Result.Failure.class, refusing);
        return keys;
    }

    /** Writes an object. Where the application asks for class names, it gives the public type's, which can be read. */
    @SuppressWarnings("serial") // Nobody serialises a serialiser.
    private abstract static class ObjectWriter<T> extends StdSerializer<T> {
        ObjectWriter(Class<?> publicType) {
            super(publicType, false);
        }

        abstract void writeMembers(T value, JsonGenerator out, SerializerProvider context) throws IOException;

        @Override
        public void serialize(T value, JsonGenerator out, SerializerProvider context) throws IOException {
            out.writeStartObject(value);
            writeMembers(value, out, context);
            out.writeEndObject();
        }

        @Override
        public void serializeWithType(T value, JsonGenerator out, SerializerProvider context, TypeSerializer typing)
                throws IOException {
            WritableTypeId id = typing.typeId(value, handledType(), JsonToken.START_OBJECT);
            id.id = typing.getTypeIdResolver().idFromValueAndType(value, handledType());
            typing.writeTypePrefix(out, id);
            writeMembers(value, out, context);
            typing.writeTypeSuffix(out, id);
        }
    }

    @SuppressWarnings("serial")
    private static final class BodyWriter<T> extends ObjectWriter<T> {
        private final Function<T, Problem> toProblem;

        BodyWriter(Class<T> publicType, Function<T, Problem> toProblem) {
            super(publicType);
            this.toProblem = toProblem;
        }

        @Override
        void writeMembers(T value, JsonGenerator out, SerializerProvider context) throws IOException {
            ProblemJson.writeMembers(toProblem.apply(value), out, context);
        }
    }

    @SuppressWarnings("serial")
    private static final class ResultWriter extends ObjectWriter<Result<?>> {
        private final JavaType valueType;

        ResultWriter(JavaType valueType) {
            super(Result.class);
            this.valueType = valueType;
        }

        @Override
        void writeMembers(Result<?> result, JsonGenerator out, SerializerProvider context) throws IOException {
            if (result instanceof Result.Ok<?> ok) {
                out.writeFieldName("value");
                try {
                    writeValue(ok.value(), out, context);
                } catch (IOException | RuntimeException e) {
                    wrapAndThrow(context, e, result, "value");
                }
            } else {
                out.writeObjectFieldStart("problem");
                ProblemJson.writeMembers(Problem.of(result.err()), out, context);
                out.writeEndObject();
            }
        }

        /** Writes as a property of the value's declared type would, since that is the type by which it is read. */
        private void writeValue(@Nullable Object value, JsonGenerator out, SerializerProvider context)
                throws IOException {
            if (value == null) {
                context.defaultSerializeNull(out);
                return;
            }
            JavaType actual = context.constructSpecializedType(valueType, value.getClass());
            TypeSerializer typing = context.findTypeSerializer(valueType);
            if (typing != null) {
                context.findValueSerializer(actual, null).serializeWithType(value, out, context, typing);
            } else {
                context.findTypedValueSerializer(actual, true, null).serialize(value, out, context);
            }
        }
    }
}
