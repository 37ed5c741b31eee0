package dev.errata.internal.map.input;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.regex.Pattern;

/** What a user includes or excludes: a package with those below it, or a jar's name, in which a star is any text. */
final class Selector {
    private final String text;
    private final String packagePrefix;
    private final Pattern jarName;

    Selector(String text) {
        this.text = text;
        this.packagePrefix = text.strip().replace('.', '/').replaceFirst("/\\**$", "") + "/";
        String glob =
                Arrays.stream(text.strip().split("\\*", -1)).map(Pattern::quote).collect(joining(".*"));
        // The version may be left out, so that the option outlasts an upgrade.
        this.jarName = Pattern.compile(glob + "(-\\d.*)?(\\.jar)?");
    }

    String text() {
        return text;
    }

    boolean matchesClass(String internalName) {
        return internalName.startsWith(packagePrefix);
    }

    boolean matchesJar(String fileName) {
        return jarName.matcher(fileName).matches();
    }
}
