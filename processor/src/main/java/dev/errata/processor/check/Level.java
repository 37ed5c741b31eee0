package dev.errata.processor.check;

import java.util.Locale;

/** How a broken rule is reported. */
public enum Level {
    ERROR,
    WARN,
    OFF;

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
