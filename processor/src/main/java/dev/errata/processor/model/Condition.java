package dev.errata.processor.model;

import java.util.Optional;
import javax.lang.model.SourceVersion;

/** A {@code when}, without the spaces around its two parts. */
public record Condition(String property, String value) {
    /** Returns nothing unless the text is {@code property=value}. */
    public static Optional<Condition> parse(String text) {
        int equals = text.indexOf('=');
        String property = text.substring(0, Math.max(equals, 0)).strip();
        String value = text.substring(equals + 1).strip();
        return SourceVersion.isIdentifier(property) && !value.isEmpty() && !value.startsWith("=")
                ? Optional.of(new Condition(property, value))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return property + "=" + value;
    }
}
