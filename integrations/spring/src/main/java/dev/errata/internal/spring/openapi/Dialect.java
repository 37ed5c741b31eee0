package dev.errata.internal.spring.openapi;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.util.List;

/** Makes schemas for one version of OpenAPI. Version 3.0 has no {@code const}, no null type and no list of types. */
record Dialect(SpecVersion version) {
    private boolean isModern() {
        return version == SpecVersion.V31;
    }

    Schema<Object> anything() {
        return isModern() ? new JsonSchema() : new Schema<>();
    }

    Schema<Object> of(String type) {
        return of(List.of(type));
    }

    /** Returns the schema of a value that has any of the JSON types, of which one may be {@code null}. */
    Schema<Object> of(List<String> types) {
        Schema<Object> schema = anything();
        if (isModern()) {
            types.forEach(schema::addType);
            return schema;
        }
        List<String> real = types.stream().filter(type -> !type.equals("null")).toList();
        if (real.size() == 1) {
            schema.setNullable(types.contains("null") ? true : null);
            schema.setType(real.get(0));
        } else {
            real.forEach(
                    type -> schema.addAnyOfItem(of(types.contains("null") ? List.of(type, "null") : List.of(type))));
        }
        return schema;
    }

    Schema<Object> constant(String type, Object value) {
        Schema<Object> schema = of(type);
        if (isModern()) {
            schema.setConst(value);
        } else {
            schema.addEnumItemObject(value);
        }
        return schema;
    }

    Schema<Object> reference(String name) {
        Schema<Object> schema = anything();
        schema.set$ref(Components.COMPONENTS_SCHEMAS_REF + name);
        return schema;
    }

    Schema<Object> orNull(Schema<Object> reference) {
        Schema<Object> schema = anything();
        if (isModern()) {
            schema.addAnyOfItem(reference).addAnyOfItem(of("null"));
        } else {
            schema.addAllOfItem(reference).setNullable(true);
        }
        return schema;
    }

    void giveExample(Schema<Object> schema, Object example) {
        if (isModern()) {
            schema.setExamples(List.of(example));
        } else {
            schema.setExample(example);
        }
    }
}
