package dev.errata.internal.spring.openapi;

import dev.errata.Kind;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.Schema;
import java.util.List;

/** Describes the body of one error's problem. Other members are allowed, since a customizer may add them. */
final class ProblemSchemas {
    private final Dialect dialect;

    ProblemSchemas(Dialect dialect) {
        this.dialect = dialect;
    }

    Schema<Object> of(CataloguedError error, Components components) {
        Schema<Object> body = dialect.of("object");
        require(body, "type", dialect.of("string"));
        body.addProperty("title", dialect.of("string"));
        require(body, "status", dialect.constant("integer", error.status()));
        body.addProperty("instance", dialect.of("string"));
        if (error.isBare()) {
            Schema<Object> kind = dialect.of("string");
            kind.setEnum(List.of(Kind.UNKNOWN.name(), Kind.INTERNAL.name(), Kind.DATA_LOSS.name()));
            require(body, "kind", kind);
            body.setDescription("A failure of which a client learns nothing");
            return body;
        }
        body.addProperty("detail", dialect.of("string"));
        require(body, "kind", dialect.constant("string", error.kind().name()));
        require(body, "domain", dialect.constant("string", error.id().domain()));
        require(body, "code", dialect.constant("string", error.id().code()));
        Schema<Object> fields = new FieldSchemas(dialect).of(error, components);
        if (fields.getRequired() != null) {
            require(body, "fields", fields);
        } else if (fields.getProperties() != null) {
            body.addProperty("fields", fields);
        }
        if (!error.parents().isEmpty()) {
            body.addProperty("ancestors", arrayOf(identity(), "The sentinels that the error extends"));
        }
        Schema<Object> member = dialect.of("object");
        member.setAdditionalProperties(true);
        body.addProperty("errors", arrayOf(member, "The problems of a join's members"));
        body.addProperty("omittedErrors", dialect.of("integer"));
        return body;
    }

    private Schema<Object> identity() {
        Schema<Object> identity = dialect.of("object");
        require(identity, "domain", dialect.of("string"));
        require(identity, "code", dialect.of("string"));
        return identity;
    }

    private Schema<Object> arrayOf(Schema<Object> items, String description) {
        Schema<Object> array = dialect.of("array");
        array.setItems(items);
        array.setDescription(description);
        return array;
    }

    private static void require(Schema<Object> object, String name, Schema<Object> property) {
        object.addProperty(name, property).addRequiredItem(name);
    }
}
