package dev.errata.internal.edge;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.http.ErrorMapper;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An application's {@link ErrorMapper}s, in order. */
public record Mappers(List<ErrorMapper> all, ServerFaults faults) {
    /** Returns the failure under the first error that a mapper gives, or null if it has a lead or none gives one. */
    public @Nullable Err map(Err failure) {
        if (all.isEmpty() || Errors.lead(failure).isPresent()) {
            return null;
        }
        for (Throwable thrown : Errors.findAll(failure, Throwable.class)) {
            for (ErrorMapper mapper : all) {
                try {
                    Err mapped = mapper.map(thrown);
                    if (mapped != null) {
                        return mapped.causedBy(failure);
                    }
                } catch (RuntimeException | LinkageError | AssertionError broken) {
                    faults.log("An ErrorMapper failed, and was passed over", broken);
                }
            }
        }
        return null;
    }
}
