package dev.errata.internal.spring.openapi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.internal.edge.Policy;
import dev.errata.internal.spring.answer.Answers;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.util.ClassUtils;

/** The errors of every catalogue on the class path. */
final class Catalogues {
    /** Springdoc brings Jackson 2, whichever version the application uses. */
    private static final ObjectMapper JSON =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private final Map<Problem.Identity, CataloguedError> errors =
            new TreeMap<>(Comparator.comparing(Problem.Identity::domain).thenComparing(Problem.Identity::code));
    private final Map<String, CataloguedError> byInterface = new HashMap<>();
    private final Set<Class<?>> reported = ConcurrentHashMap.newKeySet();

    private record StoredDomain(
            String domain, @JsonProperty("class") String className, List<StoredError> errors) {}

    private record StoredError(
            String code,
            String name,
            @JsonProperty("interface") @Nullable String source,
            String kind,
            int status,
            String template,
            @Nullable String docs,
            @Nullable String retryAfter,
            List<CataloguedError.Field> fields,
            List<Problem.Identity> parents,
            @Nullable JsonNode schema) {}

    /** A catalogue that cannot be read is logged and left out, since the rest of the document is still of use. */
    Catalogues(ResourcePatternResolver resources) {
        try {
            for (Resource file : resources.getResources("classpath*:META-INF/errata/*.json")) {
                read(file);
            }
        } catch (IOException e) {
            Answers.LOG.warn("The OpenAPI document lacks errors, since their catalogues cannot be listed", e);
        }
    }

    private void read(Resource file) {
        try (InputStream bytes = file.getInputStream()) {
            StoredDomain domain = JSON.readValue(bytes, StoredDomain.class);
            for (StoredError stored : domain.errors()) {
                CataloguedError error = errorOf(stored, domain.domain());
                errors.putIfAbsent(error.id(), error);
                byInterface.putIfAbsent(
                        requireNonNullElse(
                                stored.source(), oldKey(ClassUtils.getPackageName(domain.className()), stored.name())),
                        error);
            }
        } catch (IOException | RuntimeException e) {
            Answers.LOG.warn("The OpenAPI document lacks the errors of " + file + ", which cannot be read", e);
        }
    }

    private static CataloguedError errorOf(StoredError stored, String domain) {
        return new CataloguedError(
                new Problem.Identity(domain, stored.code()),
                requireNonNull(stored.name(), "an error has no name"),
                Kind.valueOf(stored.kind()),
                stored.status(),
                requireNonNull(stored.template(), "an error has no template"),
                stored.docs(),
                stored.retryAfter(),
                List.copyOf(stored.fields()),
                List.copyOf(stored.parents()),
                stored.schema() != null ? stored.schema() : untyped(stored.fields()));
    }

    /** A catalogue from 0.1.0 has no schema, so its fields may be anything. */
    private static JsonNode untyped(List<CataloguedError.Field> fields) {
        ObjectNode schema = JSON.createObjectNode().put("type", "object");
        ObjectNode properties = schema.putObject("properties");
        fields.stream().filter(field -> !field.sensitive()).forEach(field -> properties.putObject(field.name()));
        return schema;
    }

    /** A catalogue from 0.1.0 does not name the interface, so that is known by its package and its simple name. */
    private static String oldKey(String packageName, String simpleName) {
        return packageName + "/" + simpleName;
    }

    /** Returns the errors of these interfaces and their descendants, less faults, in order of domain and code. */
    List<CataloguedError> coveredBy(List<Class<?>> interfaces) {
        Set<Problem.Identity> listed = interfaces.stream()
                .flatMap(type -> find(type).stream())
                .map(CataloguedError::id)
                .collect(Collectors.toSet());
        return errors.values().stream()
                .filter(error -> !Policy.isNeverListed(error.kind()))
                .filter(error -> listed.contains(error.id())
                        || ancestorsOf(error).stream().anyMatch(listed::contains))
                .toList();
    }

    /** Returns the sentinels that an error extends, each parent before its own ancestors. */
    Set<Problem.Identity> ancestorsOf(CataloguedError error) {
        Set<Problem.Identity> ancestors = new LinkedHashSet<>();
        addAncestors(error, ancestors);
        return ancestors;
    }

    private void addAncestors(CataloguedError error, Set<Problem.Identity> found) {
        for (Problem.Identity id : error.parents()) {
            CataloguedError parent = errors.get(id);
            if (found.add(id) && parent != null) {
                addAncestors(parent, found);
            }
        }
    }

    private Optional<CataloguedError> find(Class<?> type) {
        CataloguedError error = byInterface.getOrDefault(
                type.getCanonicalName(), byInterface.get(oldKey(type.getPackageName(), type.getSimpleName())));
        if (error == null && reported.add(type)) {
            Answers.LOG.warn("The OpenAPI document lacks " + type.getName()
                    + ", which is in no catalogue: keep the files under META-INF/errata on the class path");
        }
        return Optional.ofNullable(error);
    }
}
