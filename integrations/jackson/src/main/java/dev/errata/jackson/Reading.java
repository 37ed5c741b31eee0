package dev.errata.jackson;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Problem;
import dev.errata.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.std.StdDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Chooses how each of Errata's types is read. */
final class Reading implements Deserializers {
    private static final List<Class<?>> TYPES = List.of(Result.class, Err.class, ErrException.class, Problem.class);

    private final Set<String> ownDomains;

    Reading(Set<String> ownDomains) {
        this.ownDomains = ownDomains;
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
        return TYPES.stream().anyMatch(ours -> ours.isAssignableFrom(type));
    }

    @Override
    public @Nullable ValueDeserializer<?> findBeanDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
        return hasDeserializerFor(config, type.getRawClass()) ? new Reader(type) : null;
    }

    private final class Reader extends StdDeserializer<Object> {
        private static final String RESULT_FORM = "a Result is an object with either a value or a problem";

        private final JavaType type;

        Reader(JavaType type) {
            super(type);
            this.type = type;
        }

        @Override
        public Object deserialize(JsonParser in, DeserializationContext context) {
            if (!TYPES.contains(type.getRawClass())) {
                return context.reportBadDefinition(
                        type,
                        "JSON does not say which class an error has: declare Err, ErrException, Problem or Result in"
                                + " place of " + type.getRawClass().getName());
            }
            if (type.hasRawClass(Result.class)) {
                return readResult(in, context);
            }
            Problem problem = ProblemJson.read(in, context);
            if (type.hasRawClass(Problem.class)) {
                return problem;
            }
            Err err = problem.toErr(ownDomains);
            return type.hasRawClass(Err.class) ? err : err.toException();
        }

        @Override
        public Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer typing) {
            return typing.deserializeTypedFromObject(in, context);
        }

        private Result<?> readResult(JsonParser in, DeserializationContext context) {
            List<Result<?>> found = new ArrayList<>();
            // Where Jackson has read a class name, it is already inside the object.
            JsonToken token = in.isExpectedStartObjectToken() ? in.nextToken() : in.currentToken();
            for (; token == JsonToken.PROPERTY_NAME; token = in.nextToken()) {
                String name = in.currentName();
                in.nextToken();
                if (name.equals("value") || name.equals("problem")) {
                    found.add(readMember(name, in, context));
                } else {
                    context.handleUnknownProperty(in, this, Result.class, name);
                }
            }
            return found.size() == 1 ? found.get(0) : context.reportInputMismatch(this, RESULT_FORM);
        }

        private Result<?> readMember(String name, JsonParser in, DeserializationContext context) {
            try {
                if (name.equals("problem")) {
                    return Result.failure(ProblemJson.read(in, context).toErr(ownDomains));
                }
                ValueDeserializer<Object> reader = context.findRootValueDeserializer(type.containedTypeOrUnknown(0));
                return Result.ok(
                        in.hasToken(JsonToken.VALUE_NULL)
                                ? reader.getNullValue(context)
                                : reader.deserialize(in, context));
            } catch (JacksonException e) {
                throw DatabindException.wrapWithPath(context, e, new JacksonException.Reference(Result.class, name));
            }
        }
    }
}
