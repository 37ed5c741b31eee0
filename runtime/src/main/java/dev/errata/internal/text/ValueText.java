package dev.errata.internal.text;

import dev.errata.Err;
import dev.errata.internal.Limits;
import dev.errata.internal.model.DataDefinition;
import dev.errata.internal.model.Exposure;
import dev.errata.internal.safe.SafeText;
import dev.errata.internal.safe.UserCode;
import dev.errata.internal.value.Inspection;
import dev.errata.internal.value.OpenRecord;
import dev.errata.spi.Declared;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints a value as a message shows it, with its secrets redacted. */
public final class ValueText {
    private final StringBuilder out = new StringBuilder();
    private final List<DataDefinition> data;

    private ValueText(List<DataDefinition> data) {
        this.data = data;
    }

    /** Returns the text of a value that is no error's field, with control characters escaped. */
    public static String of(@Nullable Object value) {
        return of(value, List.of());
    }

    /** Returns the text of a field's value, with control characters escaped. */
    static String of(@Nullable Object value, List<DataDefinition> data) {
        if (value == null || value instanceof Integer || value instanceof Long || value instanceof Boolean) {
            return String.valueOf(value);
        }
        return SafeText.plain(value instanceof String text ? text : unescaped(value, data));
    }

    static String unescaped(Object value, List<DataDefinition> data) {
        Inspection inspection = Inspection.of(value, data);
        if (inspection != null && inspection.exposure() == Exposure.SENSITIVE) {
            return Exposure.REDACTED_TEXT;
        }
        String text = null;
        if (inspection != null && inspection.needsOwnText()) {
            // A hand-written error becomes the owner of the call for its own text, so it must not own this one too.
            Object owner = value instanceof Err && !(value instanceof Declared) ? null : value;
            text = UserCode.call(owner, () -> new ValueText(data).print(value));
        } else if (inspection != null) {
            text = UserCode.call(value, value::toString);
        }
        return text != null ? text : SafeText.unprintable(value);
    }

    private String print(Object value) {
        append(value, 0);
        return out.toString();
    }

    /** Prints containers and records as the JDK's own {@code toString} does. */
    private void append(@Nullable Object value, int depth) {
        List<OpenRecord.Part> parts = value == null ? null : OpenRecord.dataPartsOf(value, data);
        if (depth > Limits.PRINTED_DEPTH) {
            out.append("...");
        } else if (value instanceof Err err) {
            out.append(FullMessage.of(err));
        } else if (value != null && parts != null) {
            out.append(value.getClass().getSimpleName());
            appendAll("[", parts, part -> appendPart(part, depth + 1), "]");
        } else if (value instanceof Optional<?> optional && optional.isPresent()) {
            appendAll("Optional[", List.of(optional.get()), content -> append(content, depth + 1), "]");
        } else if (value instanceof Collection<?> collection) {
            appendAll("[", collection, element -> append(element, depth + 1), "]");
        } else if (value instanceof Map<?, ?> map) {
            appendAll("{", map.entrySet(), entry -> appendEntry(entry, depth + 1), "}");
        } else {
            out.append(value);
        }
    }

    private void appendPart(OpenRecord.Part part, int depth) {
        out.append(part.name()).append('=');
        append(part.sensitive() ? Exposure.REDACTED_TEXT : part.value(), depth);
    }

    private void appendEntry(Map.Entry<?, ?> entry, int depth) {
        append(entry.getKey(), depth);
        out.append('=');
        append(entry.getValue(), depth);
    }

    private <T extends @Nullable Object> void appendAll(
            String opening, Iterable<T> items, Consumer<T> printer, String closing) {
        out.append(opening);
        String separator = "";
        for (T item : items) {
            if (out.length() > Limits.MESSAGE_LENGTH) {
                break;
            }
            out.append(separator);
            printer.accept(item);
            separator = ", ";
        }
        out.append(closing);
    }
}
