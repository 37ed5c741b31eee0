package dev.errata.processor.diagnostic;

import java.util.Locale;
import javax.tools.Diagnostic;

/** How a broken rule is reported, from the loudest to the quietest. */
public enum Level {
    ERROR,
    WARN,
    NOTE,
    OFF;

    /** Returns the kind of diagnostic, for a level that is not {@code OFF}. */
    public Diagnostic.Kind kind() {
        return switch (this) {
            case ERROR -> Diagnostic.Kind.ERROR;
            case WARN -> Diagnostic.Kind.WARNING;
            case NOTE, OFF -> Diagnostic.Kind.NOTE;
        };
    }

    /** Returns the quieter of the two. */
    public Level atMost(Level other) {
        return compareTo(other) >= 0 ? this : other;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
