package dev.errata.internal.value;

import dev.errata.Err;
import dev.errata.internal.model.DataDefinition;
import dev.errata.internal.model.Exposure;
import dev.errata.internal.safe.UserCode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was found in a value, at any depth of collections, maps, optionals and records.
 *
 * @param needsOwnText whether its {@code toString} would print a sensitive component, or an error without its message
 */
public record Inspection(Exposure exposure, boolean needsOwnText) {
    private static final Inspection PLAIN = new Inspection(Exposure.SHOWN, false);

    /** Returns null if the value's own code fails, or never ends, so that nothing can be said of it. */
    public static @Nullable Inspection of(@Nullable Object value, List<DataDefinition> data) {
        if (value == null || isScalar(value)) {
            return PLAIN;
        }
        return UserCode.call(null, () -> new Inspector(data).inspect(value));
    }

    /** Whether the value is sensitive as a whole, because it holds a secret that its text would not leave out. */
    public static boolean isSecret(@Nullable Object value, List<DataDefinition> data) {
        Inspection inspection = of(value, data);
        return inspection != null && inspection.exposure() == Exposure.SENSITIVE;
    }

    /** Whether the value is one of the common ones that are known at a glance to hold nothing. */
    static boolean isScalar(Object value) {
        return value instanceof String
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Character
                || (value instanceof Enum && !(value instanceof Err));
    }
}
