package dev.errata.internal.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.errata.Problem;
import dev.errata.http.ErrorRequest;
import dev.errata.internal.edge.BodyFormat;
import dev.errata.internal.edge.ServerFaults;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.converter.ResolvedSchema;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Describes the body of an application's own format. The format makes and writes each example, as it would an answer. */
record FormatContent(BodyFormat<?> body, ServerFaults faults) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final ErrorRequest REQUEST = ErrorRequest.of("GET", "/example", Map.of(), Locale.ROOT);
    private static final String FAULT_ID = "urn:uuid:00000000-0000-4000-8000-000000000000";

    /** Returns the schema of the format's class, having added those that it refers to and the document lacks. */
    Schema<?> schemaIn(Components components, SpecVersion version) {
        ResolvedSchema resolved = ModelConverters.getInstance(version == SpecVersion.V31)
                .resolveAsResolvedSchema(new AnnotatedType(body.format().type()).resolveAsRef(true));
        if (resolved == null || resolved.schema == null) {
            return new Schema<>(version);
        }
        resolved.referencedSchemas.forEach((name, schema) -> {
            if (components.getSchemas() == null || !components.getSchemas().containsKey(name)) {
                components.addSchemas(name, schema);
            }
        });
        return resolved.schema;
    }

    /** Returns the example as JSON, or as text if it is something else. There is none if the format fails. */
    Optional<Object> exampleOf(Problem problem) {
        return body.write(problem.status() < 500 ? problem : problem.withInstance(FAULT_ID), REQUEST, faults)
                .map(this::valueOf);
    }

    private Object valueOf(byte[] written) {
        try {
            return body.format().mediaType().contains("json") ? JSON.readTree(written) : new String(written, UTF_8);
        } catch (IOException notJson) {
            return new String(written, UTF_8);
        }
    }
}
