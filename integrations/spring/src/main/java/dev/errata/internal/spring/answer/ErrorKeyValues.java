package dev.errata.internal.spring.answer;

import static java.util.Objects.requireNonNullElse;

import dev.errata.Errors;
import dev.errata.internal.edge.Answer;
import dev.errata.internal.edge.ErrorTags;
import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import org.jspecify.annotations.Nullable;

/** Adds the error's code and kind to the observation of a request. */
public final class ErrorKeyValues {
    private ErrorKeyValues() {}

    /**
     * Every request gets both keys, since Prometheus needs one set of them.
     *
     * @param answer the request's {@link Answers#ATTRIBUTE}
     * @param handled the exception that a handler took, which is then no longer the observation's error
     */
    public static void add(Observation.Context context, @Nullable Object answer, @Nullable Object handled) {
        Object exception = context.getError() == null ? handled : context.getError();
        ErrorTags tags = answer instanceof Answer ours
                ? ErrorTags.of(ours)
                : ErrorTags.of(exception instanceof Throwable thrown ? Errors.from(thrown) : null);
        context.addLowCardinalityKeyValue(
                KeyValue.of("error.code", requireNonNullElse(tags.code(), KeyValue.NONE_VALUE)));
        context.addLowCardinalityKeyValue(
                KeyValue.of("error.kind", requireNonNullElse(tags.kind(), KeyValue.NONE_VALUE)));
        if (tags.type() != null) {
            context.addHighCardinalityKeyValue(KeyValue.of("error.type", tags.type()));
        }
    }
}
