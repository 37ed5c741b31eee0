package dev.errata.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.errata.Problem;
import java.io.IOException;
import java.util.Map;

/** A problem's body as JSON. It goes by way of a tree, so that the application's settings for maps cannot change it. */
final class ProblemJson {
    private static final JsonMapper PLAIN = new JsonMapper();

    private ProblemJson() {}

    static void writeMembers(Problem problem, JsonGenerator out, SerializerProvider context) throws IOException {
        JsonNode body = PLAIN.valueToTree(problem.toMap());
        for (Map.Entry<String, JsonNode> member : body.properties()) {
            out.writeFieldName(member.getKey());
            member.getValue().serialize(out, context);
        }
    }

    static Problem read(JsonParser in, DeserializationContext context) throws IOException {
        JsonNode body = context.readTree(in);
        Problem problem = Problem.fromMap(body.isObject() ? PLAIN.convertValue(body, Map.class) : null);
        if (!body.path("status").isInt() || body.path("status").intValue() != problem.status()) {
            return context.reportInputMismatch(Problem.class, "a problem is an object with a status from 400 to 599");
        }
        return problem;
    }
}
