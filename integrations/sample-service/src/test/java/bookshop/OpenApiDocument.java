package bookshop;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import org.springframework.util.AntPathMatcher;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The service's OpenAPI document, against which real responses are validated. */
record OpenApiDocument(String text) {
    private JsonNode root() {
        return JsonMapper.shared().readTree(text);
    }

    /** Returns the code of each error that has a schema. */
    List<String> codes() {
        return root().at("/components/schemas")
                .valueStream()
                .flatMap(schema -> schema.at("/properties/code/const").stringValueOpt().stream())
                .toList();
    }

    /** Returns how a body breaks the schema for the response's operation and status. */
    List<String> faultsOf(HttpResponse<String> response, String body) {
        JsonNode operation = root().get("paths").properties().stream()
                .filter(path ->
                        new AntPathMatcher().match(path.getKey(), response.uri().getPath()))
                .findFirst()
                .orElseThrow()
                .getValue()
                .required(response.request().method().toLowerCase(Locale.ROOT));
        JsonNode content = operation.requiredAt("/responses/" + response.statusCode() + "/content");
        String type = response.statusCode() < 400
                ? "*/*"
                : response.headers().firstValue("Content-Type").orElseThrow();
        ObjectNode schema = (ObjectNode) content.required(type).required("schema");
        schema.set("components", root().get("components"));
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema)
                .validate(JsonMapper.shared().readTree(body))
                .stream()
                .map(Object::toString)
                .toList();
    }
}
