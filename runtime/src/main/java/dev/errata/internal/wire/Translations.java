package dev.errata.internal.wire;

import dev.errata.internal.model.ErrorDefinition;
import dev.errata.internal.model.Template;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The templates of one language, by the key {@code <domain>.<CODE>}. */
public record Translations(Function<String, @Nullable String> templates) {
    public static final Translations NONE = new Translations(key -> null);

    /** Returns the error's translation, or its declared message if that is missing or broken. */
    Template of(ErrorDefinition error) {
        String text;
        try {
            text = templates.apply(error.id().domain() + "." + error.id().code());
        } catch (RuntimeException unreadable) {
            return error.template();
        }
        Template translated = text == null ? null : Template.ifSound(text, error.fields());
        return translated == null ? error.template() : translated;
    }
}
