package dev.errata.internal.quarkus.deployment;

import dev.errata.Err;
import dev.errata.http.InvalidRequest;
import dev.errata.internal.edge.FailsList;
import dev.errata.internal.input.ResourceMethods;
import dev.errata.internal.openapi.Catalogues;
import dev.errata.internal.openapi.Dialect;
import dev.errata.internal.openapi.ErrorResponse;
import dev.errata.internal.quarkus.deployment.ScannedMethods.Scanned;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jboss.jandex.DotName;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.Type;

/** Adds each endpoint's errors to a document. Filters run in order of name, so this precedes Quarkus's own. */
record ErrorDocumenter(Catalogues catalogues, IndexView index, boolean validates) implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI document) {
        List<Operation> operations = Stream.ofNullable(document.getPaths())
                .flatMap(paths -> paths.getPathItems().values().stream())
                .flatMap(path -> path.getOperations().values().stream())
                .filter(operation -> operation.getResponses() != null)
                .toList();
        ScannedMethods methods = new ScannedMethods(index);
        SmallRyeResponses responses = new SmallRyeResponses(document, FormatBody.in(index));
        boolean marked = false;
        for (Operation operation : operations) {
            Optional<Scanned> scanned = methods.of(operation);
            scanned.ifPresent(endpoint -> describe(endpoint, operation.getResponses(), responses));
            marked |= scanned.isPresent();
        }
        if (!marked && !operations.isEmpty()) {
            OpenApiSteps.LOG.warn("The OpenAPI document lacks errors, since Quarkus did not say which method serves"
                    + " each operation: leave quarkus.smallrye-openapi.auto-add-tags or auto-add-operation-summary on,"
                    + " or set errata.openapi.enabled=false");
        }
    }

    private void describe(Scanned endpoint, APIResponses stated, SmallRyeResponses responses) {
        Type value = ReturnTypes.valueIn(endpoint.indexed().returnType());
        if (value.name().equals(DotName.createSimple(Err.class)) && stated.hasAPIResponse("200")) {
            stated.removeAPIResponse("200");
            stated.addAPIResponse("204", OASFactory.createAPIResponse().description("No Content"));
        }
        List<Class<?>> listed = new ArrayList<>();
        FailsList.of(endpoint.method()).ifPresent(list -> listed.addAll(list.errors()));
        if (validates && hasValidatedInput(endpoint.method())) {
            listed.add(InvalidRequest.class);
        }
        // SmallRye's model is that of version 3.1, from which it also writes 3.0.
        ErrorResponse.allOf(catalogues.coveredBy(listed), catalogues, Dialect.OPENAPI_3_1)
                .forEach(errors -> responses.add(errors, stated));
    }

    private static boolean hasValidatedInput(Method method) {
        return ResourceMethods.declarationsOf(method)
                .flatMap(declared -> Stream.of(declared.getParameterAnnotations()))
                .flatMap(Stream::of)
                .flatMap(onParameter -> Stream.concat(
                        Stream.of(onParameter),
                        Stream.of(onParameter.annotationType().getAnnotations())))
                .map(Annotation::annotationType)
                .anyMatch(type -> type.getName().matches("jakarta\\.validation\\.(Valid|Constraint)"));
    }
}
