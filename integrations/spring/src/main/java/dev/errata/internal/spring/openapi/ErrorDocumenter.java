package dev.errata.internal.spring.openapi;

import dev.errata.http.InvalidRequest;
import dev.errata.internal.edge.FailsList;
import dev.errata.internal.spring.Settings;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.SpecVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.springdoc.core.customizers.GlobalOperationComponentsCustomizer;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;

/** Adds each endpoint's errors to springdoc's documents, grouped or not. */
final class ErrorDocumenter implements GlobalOperationComponentsCustomizer {
    private final Settings settings;
    private final Supplier<Catalogues> catalogues;
    private final Supplier<SpecVersion> version;

    /** The catalogues are read when a document first needs them. */
    ErrorDocumenter(Settings settings, ResourcePatternResolver resources, Supplier<SpecVersion> version) {
        this.settings = settings;
        this.catalogues = SingletonSupplier.of(() -> new Catalogues(resources))::obtain;
        this.version = version;
    }

    @Override
    public Operation customize(Operation operation, Components components, HandlerMethod endpoint) {
        if (operation.getResponses() == null) {
            return operation;
        }
        if (settings.unwrapResults()) {
            SuccessResponses.unwrap(endpoint, operation.getResponses(), components, version.get());
        }
        List<Class<?>> errors = new ArrayList<>();
        FailsList.of(endpoint.getMethod()).ifPresent(list -> errors.addAll(list.errors()));
        if (settings.allProblems() && ValidatedInput.isTakenBy(endpoint)) {
            errors.add(InvalidRequest.class);
        }
        if (!errors.isEmpty()) {
            new ErrorResponses(catalogues.get(), new Dialect(version.get()))
                    .add(errors, operation.getResponses(), components);
        }
        return operation;
    }

    /** Springdoc calls the other method, as schemas cannot be named without the components. */
    @Override
    public Operation customize(Operation operation, HandlerMethod endpoint) {
        return operation;
    }
}
