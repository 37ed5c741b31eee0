package dev.errata.processor.model;

import java.util.List;

/** The names generated for an error, from a base such as {@code NotFound}. */
public record ErrorNames(String base) {
    /** Takes off the affixes that are about to be added, so that none is doubled. */
    public static ErrorNames of(String interfaceName) {
        String base = interfaceName;
        if (base.length() > 3 && base.startsWith("Err") && Character.isUpperCase(base.codePointAt(3))) {
            return of(base.substring(3));
        }
        for (String suffix : List.of("Error", "Exception")) {
            if (base.endsWith(suffix) && !base.equals(suffix)) {
                return of(base.substring(0, base.length() - suffix.length()));
            }
        }
        return new ErrorNames(base);
    }

    public String record() {
        return base + "Error";
    }

    public String exception() {
        return base + "Exception";
    }

    public String constant() {
        return "ERR_" + Words.of(base).constant();
    }

    public String isHelper() {
        return "is" + base;
    }

    public String asHelper() {
        return "as" + base;
    }
}
