package dev.errata.internal.model;

import dev.errata.internal.Limits;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Everything in a problem. Only the package {@code wire} decides what goes into one.
 *
 * @param retryAfter how long the client should wait, which each transport sends beside the body
 * @param errors the members of a join, up to {@link Limits#PROBLEM_MEMBERS}
 * @param ownExtensions the members that this process added, which are written
 * @param foreignExtensions the members that another server sent and we do not know, which are never written
 */
public record ProblemData(
        ErrorFacts facts,
        @Nullable String type,
        @Nullable String title,
        @Nullable String detail,
        @Nullable String instance,
        @Nullable Duration retryAfter,
        List<ProblemData> errors,
        int omittedErrors,
        Map<String, @Nullable Object> ownExtensions,
        Map<String, @Nullable Object> foreignExtensions) {

    /** The type of a problem that means no more than its status does. */
    public static final String BLANK_TYPE = "about:blank";

    public ProblemData {
        retryAfter = retryAfter != null && retryAfter.isNegative() ? Duration.ZERO : retryAfter;
        errors = FrozenList.copyOf(errors);
        ownExtensions = FrozenMap.copyOf(ownExtensions);
        foreignExtensions = FrozenMap.copyOf(foreignExtensions);
    }

    /** Returns one error as it stands in a join's list or a serialised form, with no type or title. */
    public static ProblemData of(ErrorFacts facts, @Nullable String detail) {
        return new ProblemData(facts, null, null, detail, null, null, List.of(), 0, Map.of(), Map.of());
    }

    /** The hint is an extension, because programs used that name for one before it could be declared. */
    public @Nullable String hint() {
        return ownExtensions.getOrDefault("hint", foreignExtensions.get("hint")) instanceof String text ? text : null;
    }

    public ProblemData withHint(@Nullable String text) {
        return text == null ? this : withExtension("hint", text);
    }

    public ProblemData withDetail(@Nullable String text) {
        return new ProblemData(
                facts,
                type,
                title,
                text,
                instance,
                retryAfter,
                errors,
                omittedErrors,
                ownExtensions,
                foreignExtensions);
    }

    public ProblemData withInstance(@Nullable String id) {
        return new ProblemData(
                facts, type, title, detail, id, retryAfter, errors, omittedErrors, ownExtensions, foreignExtensions);
    }

    public ProblemData withRetryAfter(@Nullable Duration delay) {
        return new ProblemData(
                facts, type, title, detail, instance, delay, errors, omittedErrors, ownExtensions, foreignExtensions);
    }

    public ProblemData withHeading(@Nullable String uri, @Nullable String phrase) {
        return new ProblemData(
                facts,
                uri,
                phrase,
                detail,
                instance,
                retryAfter,
                errors,
                omittedErrors,
                ownExtensions,
                foreignExtensions);
    }

    public ProblemData withExtension(String name, @Nullable Object json) {
        Map<String, @Nullable Object> added = new LinkedHashMap<>(ownExtensions);
        added.put(name, json);
        return new ProblemData(
                facts, type, title, detail, instance, retryAfter, errors, omittedErrors, added, foreignExtensions);
    }
}
