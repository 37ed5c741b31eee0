package dev.errata.internal.wire;

import dev.errata.internal.model.ErrorDefinition;
import dev.errata.internal.model.Template;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The templates of one language, by the key {@code <domain>.<CODE>}. */
public record Translations(Function<String, @Nullable String> templates) {
    public static final Translations NONE = new Translations(key -> null);

    /** Returns the translation whose key has the suffix, or the declared template if that is missing or broken. */
    Template of(ErrorDefinition error, String suffix, Template declared) {
        String text;
        try {
            text = templates.apply(error.id().domain() + "." + error.id().code() + suffix);
        } catch (RuntimeException unreadable) {
            return declared;
        }
        Template translated = text == null ? null : Template.ifSound(text, error.fields());
        return translated == null ? declared : translated;
    }
}
