package dev.errata.internal.wire;

import dev.errata.Err;
import dev.errata.Kind;
import dev.errata.internal.Limits;
import dev.errata.internal.grammar.FaultKinds;
import dev.errata.internal.link.Lead;
import dev.errata.internal.link.ProblemLink;
import dev.errata.internal.model.DataDefinition;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.internal.model.ErrorFacts;
import dev.errata.internal.model.Exposure;
import dev.errata.internal.model.FieldDefinition;
import dev.errata.internal.model.Guidance;
import dev.errata.internal.model.ProblemData;
import dev.errata.internal.model.Template;
import dev.errata.internal.search.LeadSearch;
import dev.errata.internal.text.DeclaredMessage;
import dev.errata.internal.value.Inspection;
import dev.errata.spi.Declared;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides what may leave the process, for every transport: the lead error's id, its own message and hint, and its
 * fields, less those that hold a secret or another error. Wraps and causes stay here.
 */
public final class Disclosure {
    private Disclosure() {}

    /** Returns what a client may see of a failure. */
    public static ProblemData toClient(@Nullable Err err, Translations translations) {
        ProblemData lead = memberFor(LeadSearch.in(err), translations);
        List<@Nullable Lead> members = new ArrayList<>();
        int omitted = 0;
        if (err != null && lead.facts().code() != null) {
            for (Optional<Lead> member : LeadSearch.ofMembers(err)) {
                if (members.size() < Limits.PROBLEM_MEMBERS) {
                    members.add(member.orElse(null));
                } else {
                    omitted++;
                }
            }
        }
        return new ProblemData(
                        lead.facts(),
                        Objects.requireNonNullElse(lead.type(), ProblemData.BLANK_TYPE),
                        StatusTitles.of(lead.facts().status()),
                        lead.detail(),
                        null,
                        lead.retryAfter(),
                        members.size() > 1
                                ? members.stream()
                                        .map(member -> memberFor(member, translations))
                                        .toList()
                                : List.of(),
                        omitted,
                        Map.of(),
                        Map.of())
                .withHint(lead.hint());
    }

    /** A client learns nothing of a fault, nor of what another service told us. */
    private static ProblemData memberFor(@Nullable Lead lead, Translations translations) {
        Kind kind = lead == null || lead.received() ? Kind.UNKNOWN : lead.kind();
        return lead == null || FaultKinds.isBare(kind)
                ? ProblemData.of(ErrorFacts.bare(kind), null)
                : describe(lead, translations);
    }

    /** Returns what a serialised form may hold of one error, which is the same whatever its kind. */
    static ProblemData toStore(Lead lead) {
        return describe(lead, Translations.NONE);
    }

    private static ProblemData describe(Lead lead, Translations translations) {
        if (lead instanceof ProblemLink byProblem) {
            return byProblem.problem();
        }
        Declared error = (Declared) lead.asErr();
        ErrorDefinition definition = ErrorDefinition.of(error);
        @Nullable Object[] values = error.$values();
        List<Exposure> exposures = new ArrayList<>();
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        Guidance guidance = definition.guidance();
        Duration retryAfter = null;
        for (int i = 0; i < values.length; i++) {
            FieldDefinition field = definition.fields().get(i);
            exposures.add(exposureOf(values[i], field.exposure(), definition.data()));
            if (exposures.get(i) == Exposure.SHOWN) {
                JsonValues.putIfPossible(fields, field.name(), values[i], definition.data());
                if (values[i] instanceof Duration delay && field.name().equals(guidance.retryAfterField())) {
                    retryAfter = delay;
                }
            }
        }
        IntFunction<String> texts = i -> exposures.get(i) == Exposure.WITHHELD
                ? Exposure.WITHHELD_TEXT
                : DeclaredMessage.fieldText(error, definition, i);
        String detail = DeclaredMessage.render(translations.of(definition, "", definition.template()), texts);
        Template hint = definition.hint();
        return ProblemData.of(definition.factsWith(fields), detail)
                .withHint(
                        hint == null ? null : DeclaredMessage.render(translations.of(definition, ".hint", hint), texts))
                .withHeading(guidance.docs(), null)
                .withRetryAfter(retryAfter);
    }

    /** Returns an extension's value as JSON holds it, or a mark that says why it may not leave. */
    public static @Nullable Object extensionValue(@Nullable Object value) {
        Exposure exposure = exposureOf(value, Exposure.SHOWN, List.of());
        Map<String, @Nullable Object> json = new HashMap<>();
        if (exposure == Exposure.SHOWN) {
            JsonValues.putIfPossible(json, "value", value, List.of());
        }
        return json.getOrDefault(
                "value", exposure == Exposure.SENSITIVE ? Exposure.REDACTED_TEXT : Exposure.WITHHELD_TEXT);
    }

    /** Copies the members of a map that a caller gave us, which may hold anything, and leaves out what may not leave. */
    static Map<String, @Nullable Object> membersOf(Map<?, ?> given, Predicate<String> wanted) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : given.entrySet()) {
            if (entry.getKey() instanceof String name
                    && wanted.test(name)
                    && exposureOf(entry.getValue(), Exposure.SHOWN, List.of()) == Exposure.SHOWN) {
                JsonValues.putIfPossible(members, name, entry.getValue(), List.of());
            }
        }
        return members;
    }

    /** A value that cannot be inspected could hold an error, so it is withheld. */
    private static Exposure exposureOf(@Nullable Object value, Exposure declared, List<DataDefinition> data) {
        if (declared == Exposure.SENSITIVE) {
            return declared;
        }
        Inspection inspection = Inspection.of(value, data);
        return declared.and(inspection == null ? Exposure.WITHHELD : inspection.exposure());
    }
}
