package dev.errata.http;

import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** Finds translations in resource bundles. */
record Bundles(String baseName, ClassLoader loader) {
    /** It throws if there is no such bundle, which counts as a missing translation. */
    @Nullable
    String template(String key, Locale locale) {
        ResourceBundle bundle = ResourceBundle.getBundle(baseName, locale, loader);
        // For a language that has no bundle the JDK gives the server's own, which the client did not ask for.
        if (!bundle.getLocale().getLanguage().equals(locale.getLanguage())) {
            bundle = ResourceBundle.getBundle(baseName, Locale.ROOT, loader);
            if (!bundle.getLocale().equals(Locale.ROOT)) {
                return null;
            }
        }
        return bundle.containsKey(key) ? bundle.getString(key) : null;
    }
}
