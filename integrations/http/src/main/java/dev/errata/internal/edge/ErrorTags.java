package dev.errata.internal.edge;

import static java.util.Objects.requireNonNullElse;

import dev.errata.Err;
import dev.errata.Errors;
import org.jspecify.annotations.Nullable;

/**
 * What metrics and traces say of a request's failure.
 *
 * @param code null unless the lead is our own, since a supplier's codes are not bounded and each would start a new series
 * @param kind null with no lead
 * @param type OpenTelemetry's short name for the class of a 5xx, and null for any other answer
 */
public record ErrorTags(
        @Nullable String code,
        @Nullable String kind,
        @Nullable String type) {
    /** Returns the tags of a failure that Errata did not answer, or of a request that had none. */
    public static ErrorTags of(@Nullable Err failure) {
        Err lead = Errors.lead(failure).orElse(null);
        if (failure == null || lead == null) {
            return new ErrorTags(null, null, null);
        }
        boolean own = new Chain(failure).ownError().isPresent();
        return new ErrorTags(
                own ? Errors.attributes(lead).get("error.code") : null,
                Errors.kindOf(lead).name(),
                null);
    }

    public static ErrorTags of(Answer answer) {
        ErrorTags tags = of(answer.failure());
        if (answer.status() < 500) {
            return tags;
        }
        String type = Errors.as(answer.failure(), Throwable.class)
                .map(thrown -> thrown.getClass().getName())
                .orElse(Integer.toString(answer.status()));
        return new ErrorTags(tags.code(), tags.kind(), requireNonNullElse(tags.code(), type));
    }
}
