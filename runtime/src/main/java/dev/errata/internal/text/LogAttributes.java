package dev.errata.internal.text;

import dev.errata.Err;
import dev.errata.Kind;
import dev.errata.internal.link.Link;
import dev.errata.internal.link.ProblemLink;
import dev.errata.internal.link.WithContext;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.internal.model.ErrorFacts;
import dev.errata.internal.model.Exposure;
import dev.errata.internal.model.FieldDefinition;
import dev.errata.internal.safe.SafeText;
import dev.errata.internal.search.LeadSearch;
import dev.errata.internal.search.Walk;
import dev.errata.internal.value.Inspection;
import dev.errata.spi.Declared;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Implements {@code Errors.attributes}. */
public final class LogAttributes {
    private final Map<String, String> attributes = new LinkedHashMap<>();

    private LogAttributes() {}

    public static Map<String, String> of(@Nullable Err err) {
        LogAttributes collected = new LogAttributes();
        Err lead = err == null ? null : LeadSearch.errIn(err);
        if (lead instanceof ProblemLink byProblem) {
            collected.add(byProblem.problem().facts());
        } else if (lead instanceof Declared declared) {
            collected.add(declared, ErrorDefinition.of(declared));
        }
        Walk walk = new Walk(err);
        for (Link link = walk.next(); link != null; link = walk.next()) {
            if (link instanceof WithContext context) {
                collected.add(context);
            }
        }
        return Collections.unmodifiableMap(collected.attributes);
    }

    private void add(WithContext context) {
        String key = context.key();
        if (key != null) {
            attributes.computeIfAbsent("error.context." + SafeText.plain(key), name -> ValueText.of(context.value()));
        }
    }

    private void add(ErrorFacts facts) {
        addIdentity(facts.domain(), facts.code(), facts.kind());
        facts.fields().forEach((name, value) -> addField(name, ValueText.of(value)));
    }

    private void add(Declared error, ErrorDefinition definition) {
        addIdentity(definition.id().domain(), definition.id().code(), definition.kind());
        @Nullable Object[] values = error.$values();
        for (int i = 0; i < values.length; i++) {
            FieldDefinition field = definition.fields().get(i);
            if (field.exposure() != Exposure.SENSITIVE && !Inspection.isSecret(values[i], definition.data())) {
                addField(field.name(), ValueText.of(values[i], definition.data()));
            }
        }
    }

    private void addIdentity(@Nullable String domain, @Nullable String code, Kind kind) {
        if (domain != null) {
            attributes.put("error.domain", SafeText.plain(domain));
        }
        if (code != null) {
            attributes.put("error.code", SafeText.plain(code));
        }
        attributes.put("error.kind", kind.name());
    }

    private void addField(String name, String text) {
        attributes.put("error.field." + SafeText.plain(name), text);
    }
}
