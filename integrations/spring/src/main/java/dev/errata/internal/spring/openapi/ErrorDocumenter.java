package dev.errata.internal.spring.openapi;

import dev.errata.http.InvalidRequest;
import dev.errata.internal.edge.FailsList;
import dev.errata.internal.openapi.CataloguedError;
import dev.errata.internal.openapi.Catalogues;
import dev.errata.internal.openapi.MappedFailures;
import dev.errata.internal.openapi.MappedFailures.Found;
import dev.errata.internal.openapi.StoredMap;
import dev.errata.internal.openapi.SwaggerResponses;
import dev.errata.internal.spring.Settings;
import dev.errata.internal.spring.answer.Answers;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.SpecVersion;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springdoc.core.customizers.GlobalOperationComponentsCustomizer;
import org.springdoc.core.properties.SpringDocConfigProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.method.HandlerMethod;

/** Adds each endpoint's errors to springdoc's documents, grouped or not. */
final class ErrorDocumenter implements GlobalOperationComponentsCustomizer {
    private final ApplicationContext context;
    private final Settings settings;
    private final SingletonSupplier<Catalogues> catalogues;
    private final SingletonSupplier<MappedFailures> mapped;
    private final Map<Class<?>, OwnHandlers> handlers = new ConcurrentHashMap<>();

    /** The catalogues, the maps and the application's beans are read when a document first needs them. */
    ErrorDocumenter(ApplicationContext context) {
        this.context = context;
        this.settings = Settings.from(context.getEnvironment());
        this.catalogues = SingletonSupplier.of(() -> CatalogueResources.read(context));
        this.mapped = SingletonSupplier.of(() -> new MappedFailures(
                CatalogueResources.find(context, StoredMap.RESOURCE), catalogues.obtain(), Answers.LOG::warn));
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
        Found found = FailsList.of(endpoint.getMethod())
                .map(list -> new Found(catalogues.obtain().coveredBy(list.errors()), List.of()))
                .orElseGet(() -> mapped.obtain().of(mappingOf(endpoint)));
        new SwaggerResponses(
                        catalogues.obtain(),
                        components,
                        version,
                        context.getBean(Answers.class).renderer())
                .add(sentBy(endpoint, found.errors()), found.statuses(), operation.getResponses());
        return operation;
    }

    /** Springdoc calls the other method, as schemas cannot be named without the components. */
    @Override
    public Operation customize(Operation operation, HandlerMethod endpoint) {
        return operation;
    }

    private static MappedFailures.Mapping mappingOf(HandlerMethod endpoint) {
        return new MappedFailures.Mapping(
                endpoint.getBeanType(),
                endpoint.getMethod().getName(),
                stated(RequestMapping::method, endpoint.getBeanType(), endpoint.getMethod()),
                stated(RequestMapping::path, endpoint.getBeanType()),
                stated(RequestMapping::path, endpoint.getMethod()));
    }

    private static List<String> stated(Function<RequestMapping, Object[]> member, AnnotatedElement... places) {
        return Stream.of(places)
                .flatMap(place ->
                        Stream.ofNullable(AnnotatedElementUtils.findMergedAnnotation(place, RequestMapping.class)))
                .flatMap(mapping -> Stream.of(member.apply(mapping)).map(String::valueOf))
                .toList();
    }

    private List<CataloguedError> sentBy(HandlerMethod endpoint, List<CataloguedError> possible) {
        OwnHandlers own = handlers.computeIfAbsent(
                endpoint.getBeanType(), controller -> new OwnHandlers(controller, context, settings.allProblems()));
        List<CataloguedError> errors = new ArrayList<>(possible);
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
