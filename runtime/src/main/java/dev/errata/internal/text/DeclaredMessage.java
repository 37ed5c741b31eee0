package dev.errata.internal.text;

import dev.errata.internal.Limits;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.internal.model.Exposure;
import dev.errata.internal.model.Template;
import dev.errata.internal.safe.SafeText;
import dev.errata.spi.Declared;
import java.util.function.IntFunction;

/** Fills in a declared error's template. */
public final class DeclaredMessage {
    private DeclaredMessage() {}

    /** Returns the message as this process prints it. */
    public static String of(Declared error, ErrorDefinition definition) {
        return render(definition.template(), position -> fieldText(error, definition, position));
    }

    /** Returns the message with the given text for the field at each position. */
    public static String render(Template template, IntFunction<String> fieldText) {
        return SafeText.cut(template.render(fieldText, Limits.MESSAGE_LENGTH), Limits.MESSAGE_LENGTH);
    }

    /** Returns one field as this process prints it. */
    public static String fieldText(Declared error, ErrorDefinition definition, int position) {
        return definition.fields().get(position).exposure() == Exposure.SENSITIVE
                ? Exposure.REDACTED_TEXT
                : ValueText.of(error.$values()[position], definition.data());
    }
}
