package dev.errata.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Problem;
import dev.errata.Result;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.module.SimpleSerializers;
import tools.jackson.databind.ser.Serializers;
import tools.jackson.databind.ser.std.StdSerializer;

/** Chooses how each of Errata's types is written. */
final class Writing implements Serializers {
    @Override
    public @Nullable ValueSerializer<?> findSerializer(
            SerializationConfig config, JavaType type, BeanDescription.Supplier bean, JsonFormat.Value format) {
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
        ValueSerializer<Object> refusing = new ValueSerializer<>() {
            @Override
            public void serialize(Object key, JsonGenerator out, SerializationContext context) {
                context.reportMappingProblem("an error cannot be a key in JSON: use its code, from Errors.codeOf");
            }
        };
        return new SimpleSerializers()
                .addSerializer(Err.class, refusing)
                .addSerializer(ErrException.class, refusing)
                .addSerializer(Result.Failure.class, refusing);
    }

    /** Writes an object. Where the application asks for class names, it gives the public type's, which can be read. */
    private abstract static class ObjectWriter<T> extends StdSerializer<T> {
        ObjectWriter(Class<?> publicType) {
            super(publicType);
        }

        abstract void writeMembers(T value, JsonGenerator out, SerializationContext context);

        @Override
        public void serialize(T value, JsonGenerator out, SerializationContext context) {
            out.writeStartObject(value);
            writeMembers(value, out, context);
            out.writeEndObject();
        }

        @Override
        public void serializeWithType(T value, JsonGenerator out, SerializationContext context, TypeSerializer typing) {
            WritableTypeId id = typing.typeId(value, handledType(), JsonToken.START_OBJECT);
            id.id = typing.getTypeIdResolver().idFromValueAndType(context, value, handledType());
            typing.writeTypePrefix(out, context, id);
            writeMembers(value, out, context);
            typing.writeTypeSuffix(out, context, id);
        }
    }

    private static final class BodyWriter<T> extends ObjectWriter<T> {
        private final Function<T, Problem> toProblem;

        BodyWriter(Class<T> publicType, Function<T, Problem> toProblem) {
            super(publicType);
            this.toProblem = toProblem;
        }

        @Override
        void writeMembers(T value, JsonGenerator out, SerializationContext context) {
            ProblemJson.writeMembers(toProblem.apply(value), out, context);
        }
    }

    private static final class ResultWriter extends ObjectWriter<Result<?>> {
        private final JavaType valueType;

        ResultWriter(JavaType valueType) {
            super(Result.class);
            this.valueType = valueType;
        }

        @Override
        void writeMembers(Result<?> result, JsonGenerator out, SerializationContext context) {
            if (result instanceof Result.Ok<?> ok) {
                out.writeName("value");
                try {
                    writeValue(ok.value(), out, context);
                } catch (RuntimeException e) {
                    wrapAndThrow(context, e, result, "value");
                }
            } else {
                out.writeObjectPropertyStart("problem");
                ProblemJson.writeMembers(Problem.of(result.err()), out, context);
                out.writeEndObject();
            }
        }

        /** Writes as a property of the value's declared type would, since that is the type by which it is read. */
        private void writeValue(@Nullable Object value, JsonGenerator out, SerializationContext context) {
            if (value == null) {
                context.defaultSerializeNullValue(out);
                return;
            }
            JavaType actual = context.constructSpecializedType(valueType, value.getClass());
            TypeSerializer typing = context.findTypeSerializer(valueType);
            if (typing != null) {
                context.findValueSerializer(actual).serializeWithType(value, out, context, typing);
            } else {
                context.findTypedValueSerializer(actual, true).serialize(value, out, context);
            }
        }
    }
}
