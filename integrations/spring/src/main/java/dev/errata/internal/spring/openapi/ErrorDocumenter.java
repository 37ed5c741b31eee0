package dev.errata.internal.spring.openapi;

import dev.errata.http.InvalidRequest;
import dev.errata.internal.edge.FailsList;
import dev.errata.internal.openapi.CataloguedError;
import dev.errata.internal.openapi.Catalogues;
import dev.errata.internal.openapi.SwaggerResponses;
import dev.errata.internal.spring.Settings;
import dev.errata.internal.spring.answer.Answers;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.SpecVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springdoc.core.customizers.GlobalOperationComponentsCustomizer;
import org.springdoc.core.properties.SpringDocConfigProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;

/** Adds each endpoint's errors to springdoc's documents, grouped or not. */
final class ErrorDocumenter implements GlobalOperationComponentsCustomizer {
    private final ApplicationContext context;
    private final Settings settings;
    private final SingletonSupplier<Catalogues> catalogues;
    private final Map<Class<?>, OwnHandlers> handlers = new ConcurrentHashMap<>();

    /** The catalogues and the application's beans are read when a document first needs them. */
    ErrorDocumenter(ApplicationContext context) {
        this.context = context;
        this.settings = Settings.from(context.getEnvironment());
        this.catalogues = SingletonSupplier.of(() -> CatalogueResources.read(context));
    }

    @Override
    public Operation customize(Operation operation, Components components, HandlerMethod endpoint) {
        if (operation.getResponses() == null) {
            return operation;
        }
        SpecVersion version = context.getBean(SpringDocConfigProperties.class).getSpecVersion();
        if (settings.unwrapResults()) {
            SuccessResponses.unwrap(endpoint, operation.getResponses(), components, version);
        }
        new SwaggerResponses(
                        catalogues.obtain(),
                        components,
                        version,
                        context.getBean(Answers.class).renderer())
                .add(errorsOf(endpoint), operation.getResponses());
        return operation;
    }

    /** Springdoc calls the other method, as schemas cannot be named without the components. */
    @Override
    public Operation customize(Operation operation, HandlerMethod endpoint) {
        return operation;
    }

    private List<CataloguedError> errorsOf(HandlerMethod endpoint) {
        OwnHandlers own = handlers.computeIfAbsent(
                endpoint.getBeanType(), controller -> new OwnHandlers(controller, context, settings.allProblems()));
        List<CataloguedError> errors = new ArrayList<>();
        FailsList.of(endpoint.getMethod())
                .ifPresent(list -> errors.addAll(catalogues.obtain().coveredBy(list.errors())));
        // A failure that is returned goes to no handler.
        ReturnType returned = ReturnType.of(endpoint.getMethod(), endpoint.getBeanType());
        if (!returned.isOutcome() && !returned.body().isJavaLangObject()) {
            errors.removeIf(own::take);
        }
        if (settings.allProblems() && ValidatedInput.isTakenBy(endpoint) && !own.takeBadInput()) {
            errors.addAll(catalogues.obtain().coveredBy(List.of(InvalidRequest.class)));
        }
        return errors;
    }
}
