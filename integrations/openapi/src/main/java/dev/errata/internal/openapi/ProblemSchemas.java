package dev.errata.internal.openapi;

import dev.errata.Kind;
import dev.errata.internal.edge.Policy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Describes the body of one error's problem. Other members are allowed, since a customizer may add them. */
final class ProblemSchemas {
    private final Dialect dialect;

    ProblemSchemas(Dialect dialect) {
        this.dialect = dialect;
    }

    /** Returns, by name, the schemas of the records that the error sends and then that of its body. */
    Map<String, Map<String, Object>> of(CataloguedError error, Object example) {
        Map<String, Map<String, Object>> schemas = new LinkedHashMap<>();
        if (!error.isBare()) {
            error.records()
                    .forEach((type, record) ->
                            schemas.put(SchemaNames.ofRecord(type), dialect.recordSchema(convert(record))));
        }
        Map<String, Object> body = error.isBare() ? bareBodyOf(error) : bodyOf(error);
        dialect.giveExample(body, example);
        schemas.put(SchemaNames.of(error), body);
        return schemas;
    }

    private Members standardMembersOf(CataloguedError error) {
        return new Members()
                .require("type", dialect.of("string"))
                .allow("title", dialect.of("string"))
                .require("status", dialect.constant("integer", error.status()))
                .allow("instance", dialect.of("string"));
    }

    private Map<String, Object> bareBodyOf(CataloguedError error) {
        Map<String, Object> kind = dialect.of("string");
        kind.put(
                "enum",
                Stream.of(Kind.values()).filter(Policy::isBare).map(Kind::name).toList());
        Map<String, Object> body =
                standardMembersOf(error).require("kind", kind).addTo(dialect.of("object"));
        body.put("description", "A failure of which a client learns nothing");
        return body;
    }

    private Map<String, Object> bodyOf(CataloguedError error) {
        Members body = standardMembersOf(error)
                .allow("detail", dialect.of("string"))
                .require("kind", dialect.constant("string", error.kind().name()))
                .require("domain", dialect.constant("string", error.id().domain()))
                .require("code", dialect.constant("string", error.id().code()));
        if (error.hint() != null) {
            Map<String, Object> hint = dialect.of("string");
            hint.put("description", "What a person can do about it");
            body.allow("hint", hint);
        }
        if (!error.schema().required().isEmpty()) {
            body.require("fields", convert(error.schema()));
        } else if (!error.schema().properties().isEmpty()) {
            body.allow("fields", convert(error.schema()));
        }
        if (!error.parents().isEmpty()) {
            Map<String, Object> identity = new Members()
                    .require("domain", dialect.of("string"))
                    .require("code", dialect.of("string"))
                    .addTo(dialect.of("object"));
            body.allow("ancestors", arrayOf(identity, "The sentinels that the error extends"));
        }
        Map<String, Object> member = dialect.of("object");
        member.put("additionalProperties", true);
        return body.allow("errors", arrayOf(member, "The problems of a join's members"))
                .allow("omittedErrors", dialect.of("integer"))
                .addTo(dialect.of("object"));
    }

    private Map<String, Object> arrayOf(Map<String, Object> items, String description) {
        Map<String, Object> array = dialect.of("array");
        array.put("description", description);
        array.put("items", items);
        return array;
    }

    private Map<String, Object> convert(ValueSchema source) {
        if (source.record() != null) {
            return dialect.recordOrNull(SchemaNames.ofRecord(source.record()));
        }
        Map<String, Object> schema = dialect.of(source.types());
        if (!source.constants().isEmpty()) {
            schema.put("enum", source.constants());
        }
        if (source.items() != null) {
            schema.put("items", convert(source.items()));
        }
        if (source.values() != null) {
            schema.put("additionalProperties", convert(source.values()));
        }
        Members members = new Members();
        source.properties().forEach((name, property) -> members.allow(name, convert(property)));
        members.required.addAll(source.required());
        return members.addTo(schema);
    }

    /** The members of an object. */
    private static final class Members {
        final Map<String, Object> properties = new LinkedHashMap<>();
        final List<String> required = new ArrayList<>();

        Members allow(String name, Map<String, Object> schema) {
            properties.put(name, schema);
            return this;
        }

        Members require(String name, Map<String, Object> schema) {
            required.add(name);
            return allow(name, schema);
        }

        /** Version 3.0 forbids an empty {@code required}. */
        Map<String, Object> addTo(Map<String, Object> schema) {
            if (!properties.isEmpty()) {
                schema.put("properties", properties);
            }
            if (!required.isEmpty()) {
                schema.put("required", required);
            }
            return schema;
        }
    }
}
