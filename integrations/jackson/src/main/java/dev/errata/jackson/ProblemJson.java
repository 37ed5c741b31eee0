package dev.errata.jackson;

import dev.errata.Problem;
import java.util.Map;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.json.JsonMapper;

/** A problem's body as JSON. It goes by way of a tree, so that the application's settings for maps cannot change it. */
final class ProblemJson {
    private static final JsonMapper PLAIN = new JsonMapper();

    private ProblemJson() {}

    static void writeMembers(Problem problem, JsonGenerator out, SerializationContext context) {
        JsonNode body = PLAIN.valueToTree(problem.toMap());
        for (Map.Entry<String, JsonNode> member : body.properties()) {
            out.writeName(member.getKey());
            member.getValue().serialize(out, context);
        }
    }

    static Problem read(JsonParser in, DeserializationContext context) {
        JsonNode body = context.readTree(in);
        Problem problem = Problem.fromMap(body.isObject() ? PLAIN.convertValue(body, Map.class) : null);
        if (!body.path("status").isInt() || body.path("status").intValue() != problem.status()) {
            return context.reportInputMismatch(Problem.class, "a problem is an object with a status from 400 to 599");
        }
        return problem;
    }
}
