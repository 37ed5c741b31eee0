package dev.errata.processor.check;

import java.util.Locale;
import javax.tools.Diagnostic;

/** How a broken rule is reported. */
public enum Level {
    ERROR,
    WARN,
    OFF;

    /** Returns the kind of diagnostic, for a level that is not {@code OFF}. */
    public Diagnostic.Kind kind() {
        return this == ERROR ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
