package dev.errata.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.std.StdDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Problem;
import dev.errata.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses how each of Errata's types is read. */
final class Reading extends Deserializers.Base {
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
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription bean) {
        return hasDeserializerFor(config, type.getRawClass()) ? new Reader(type) : null;
    }

    @SuppressWarnings("serial") // Nobody serialises a deserialiser.
    private final class Reader extends StdDeserializer<Object> {
        private static final String RESULT_FORM = "a Result is an object with either a value or a problem";

        private final JavaType type;

        Reader(JavaType type) {
            super(type);
            this.type = type;
        }

        @Override
        public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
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
        public Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer typing)
                throws IOException {
            return typing.deserializeTypedFromObject(in, context);
        }

        private Result<?> readResult(JsonParser in, DeserializationContext context) throws IOException {
            List<Result<?>> found = new ArrayList<>();
            // Where Jackson has read a class name, it is already inside the object.
            JsonToken token = in.isExpectedStartObjectToken() ? in.nextToken() : in.currentToken();
            for (; token == JsonToken.FIELD_NAME; token = in.nextToken()) {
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

        private Result<?> readMember(String name, JsonParser in, DeserializationContext context) throws IOException {
            try {
                if (name.equals("problem")) {
                    return Result.failure(ProblemJson.read(in, context).toErr(ownDomains));
                }
                JsonDeserializer<Object> reader = context.findRootValueDeserializer(type.containedTypeOrUnknown(0));
                return Result.ok(
                        in.hasToken(JsonToken.VALUE_NULL)
                                ? reader.getNullValue(context)
                                : reader.deserialize(in, context));
            } catch (IOException e) {
                throw JsonMappingException.wrapWithPath(e, Result.class, name);
            }
        }
    }
}
