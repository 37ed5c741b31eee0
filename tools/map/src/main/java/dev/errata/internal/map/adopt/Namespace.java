package dev.errata.internal.map.adopt;

import dev.errata.internal.map.code.Classes;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The simple names of one source file. Every declaration is named before any class is referred to. */
final class Namespace {
    /** The processor adds these itself, and refuses a name that has one. */
    private static final Pattern AFFIXES = Pattern.compile("^(Err(?![a-z])|\\d)+|(Error|Exception)+$");

    private final Classes classes;
    private final String home;
    private final Set<String> declaredInCapitals = new HashSet<>();
    private final Map<String, String> meanings = new HashMap<>();
    private final Set<String> imports = new TreeSet<>();
    private boolean refersToDeprecated;

    Namespace(Classes classes, String home) {
        this.classes = classes;
        this.home = home;
    }

    /** Returns a name for the enclosing interface, such that neither it nor its generated class exists. */
    String declareDomain() {
        String name = "Adopted";
        for (int i = 2; existsAtHome(name) || existsAtHome(name + "Errors") || !claim(name); i++) {
            name = "Adopted" + i;
        }
        return name;
    }

    /** Returns a name for a class's declaration. If its own is taken, what encloses the class tells them apart. */
    String declare(SourceName exception) {
        String name = errorName(exception.simpleName());
        if (claim(name)) {
            return name;
        }
        String qualified = exception.qualify(exception.nested());
        String longer = errorName(qualified.replaceFirst("(?s).*\\.(?=[^.]*\\.)", ""));
        name = longer;
        for (int i = 2; !claim(name); i++) {
            name = longer + i;
        }
        return name;
    }

    /** Returns the shortest way to write a class, and imports it if that helps. */
    String refer(String internalName) {
        SourceName type = SourceName.of(internalName, classes);
        refersToDeprecated |= type.deprecated();
        String top = type.simpleNames().get(0);
        String qualified = type.qualify(top);
        if (!type.isVisibleIn(home)
                || !meanings.computeIfAbsent(top, key -> qualified).equals(qualified)) {
            return type.qualify(type.nested());
        }
        boolean implicit =
                type.packageName().equals(home) || (type.packageName().equals("java.lang") && !existsAtHome(top));
        if (!implicit) {
            imports.add(qualified);
        }
        return type.nested();
    }

    boolean refersToDeprecated() {
        return refersToDeprecated;
    }

    Set<String> imports() {
        return imports;
    }

    /** Names that differ only in case would be one file on some systems. A class with no package cannot be qualified. */
    private boolean claim(String name) {
        if ((home.isEmpty() && existsAtHome(name)) || !declaredInCapitals.add(name.toUpperCase(Locale.ROOT))) {
            return false;
        }
        meanings.put(name, "");
        return true;
    }

    private boolean existsAtHome(String name) {
        return classes.isGiven(home.isEmpty() ? name : home.replace('.', '/') + "/" + name);
    }

    private static String errorName(String text) {
        String unaccented = Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        String name = Stream.of(unaccented.split("[^A-Za-z0-9]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining());
        String bare = AFFIXES.matcher(name).replaceAll("");
        if (bare.isEmpty()) {
            return "Failure";
        }
        return bare.equals(name) ? name : errorName(bare);
    }
}
