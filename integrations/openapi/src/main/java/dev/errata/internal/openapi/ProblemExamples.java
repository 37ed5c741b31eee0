package dev.errata.internal.openapi;

import static java.util.Objects.requireNonNullElse;

import dev.errata.Errors;
import dev.errata.Problem;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes up a problem that an error could have. */
final class ProblemExamples {
    /** A doubled brace or a placeholder. The runtime's own parser is in a package that its module does not export. */
    private static final Pattern BRACES = Pattern.compile("\\{\\{|}}|\\{([^{}]*)}");

    private static final Map<String, String> TEXTS = Map.of(
            "java.math.BigDecimal", "9.99",
            "java.math.BigInteger", "1",
            "java.net.URI", "https://example.com/",
            "java.time.Duration", "PT30S",
            "java.time.Instant", "2030-01-31T12:00:00Z",
            "java.time.LocalDate", "2030-01-31",
            "java.time.LocalDateTime", "2030-01-31T12:00",
            "java.time.OffsetDateTime", "2030-01-31T12:00Z",
            "java.util.UUID", "00000000-0000-4000-8000-000000000000");

    private ProblemExamples() {}

    static Problem of(CataloguedError error, Collection<Problem.Identity> ancestors) {
        if (error.isBare()) {
            return Problem.of(Errors.of("a fault"));
        }
        Map<String, @Nullable Object> fields = objectOf(error.schema(), error.records());
        error.fields().stream()
                .filter(field -> TEXTS.containsKey(field.type()))
                .forEach(field -> fields.replace(field.name(), TEXTS.get(field.type())));
        Map<String, @Nullable Object> body = Problem.ofStatus(error.status()).toMap();
        body.put("type", requireNonNullElse(error.docs(), "about:blank"));
        body.put("detail", render(error.template(), error, fields));
        if (error.hint() != null) {
            body.put("hint", render(error.hint(), error, fields));
        }
        body.put("kind", error.kind().name());
        body.putAll(membersOf(error.id()));
        body.put("fields", fields);
        body.put("ancestors", ancestors.stream().map(ProblemExamples::membersOf).toList());
        // Reading the body back puts its members in their real order, and drops those that are empty.
        return Problem.fromMap(body);
    }

    private static Map<String, String> membersOf(Problem.Identity id) {
        return Map.of("domain", id.domain(), "code", id.code());
    }

    private static String render(String template, CataloguedError error, Map<String, @Nullable Object> fields) {
        return BRACES.matcher(template)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1) == null ? match.group().substring(1) : textOf(match.group(1), error, fields)));
    }

    private static String textOf(String name, CataloguedError error, Map<String, @Nullable Object> fields) {
        boolean sensitive = error.fields().stream()
                .anyMatch(field -> field.sensitive() && field.name().equals(name));
        return String.valueOf(fields.getOrDefault(name, sensitive ? "[redacted]" : "[withheld]"));
    }

    private static Map<String, @Nullable Object> objectOf(ValueSchema schema, Map<String, ValueSchema> records) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        schema.properties().forEach((name, property) -> object.put(name, valueOf(property, name, records)));
        return object;
    }

    /** A record that holds itself is shown once, and then as null. */
    private static @Nullable Object valueOf(ValueSchema schema, String name, Map<String, ValueSchema> records) {
        if (schema.record() != null) {
            Map<String, ValueSchema> others = new HashMap<>(records);
            ValueSchema definition = others.remove(schema.record());
            return definition == null ? null : objectOf(definition, others);
        }
        if (!schema.constants().isEmpty()) {
            return schema.constants().get(0);
        }
        if (schema.items() != null) {
            return Collections.singletonList(valueOf(schema.items(), name, records));
        }
        return switch (schema.types().stream().findFirst().orElse("string")) {
            case "integer", "number" -> 1;
            case "boolean" -> true;
            case "object" -> Map.of();
            default -> name;
        };
    }
}
