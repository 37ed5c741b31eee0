package dev.errata.internal.spring.answer;

import static java.util.Objects.requireNonNullElse;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.internal.edge.Answer;
import dev.errata.internal.edge.Chain;
import dev.errata.spi.Declared;
import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import java.util.Optional;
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
        Err failure = failureOf(answer, context.getError() == null ? handled : context.getError());
        Err lead = Errors.lead(failure).orElse(null);
        // A supplier's codes are not bounded, and each would start a new series.
        String code = Optional.ofNullable(lead)
                .filter(Declared.class::isInstance)
                .map(own -> Errors.attributes(own).get("error.code"))
                .orElse(null);
        context.addLowCardinalityKeyValue(KeyValue.of("error.code", requireNonNullElse(code, KeyValue.NONE_VALUE)));
        context.addLowCardinalityKeyValue(KeyValue.of(
                "error.kind",
                lead == null ? KeyValue.NONE_VALUE : Errors.kindOf(lead).name()));
        if (answer instanceof Answer fault && fault.status() >= 500) {
            Throwable thrown = Errors.as(failure, Throwable.class).orElse(null);
            // OpenTelemetry asks for a short name of the class of error, and takes the status where there is none.
            String type = thrown == null
                    ? Integer.toString(fault.status())
                    : thrown.getClass().getName();
            context.addHighCardinalityKeyValue(KeyValue.of("error.type", requireNonNullElse(code, type)));
        }
    }

    /** Returns the exception of a 5xx, which would have been the observation's error had we not answered it. */
    public static Optional<Throwable> exceptionOf(Answer answer) {
        return Optional.ofNullable(answer.status() >= 500 ? answer.failure() : null)
                .map(failure -> new Chain(failure).asException());
    }

    private static @Nullable Err failureOf(@Nullable Object answer, @Nullable Object exception) {
        if (answer instanceof Answer ours) {
            return ours.failure();
        }
        return exception instanceof Throwable thrown ? Errors.from(thrown) : null;
    }
}
