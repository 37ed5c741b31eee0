package dev.errata.internal.map.input;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The start of a package's name that says whose code it is: {@code com/acme/} of {@code com/acme/shop/web}. The main
 * class's own package would be too narrow, since an application's modules often lie beside it.
 */
record RootPackage(String prefix) {
    /** These beginnings have many owners, so the root is one name longer. */
    private static final String SHARED = "org/(?:apache|eclipse|springframework)|com/google|net/(?:sf|sourceforge)"
            + "|(?:com|io)/(?:github|gitlab)|[a-z]{2}/(?:ac|co|com|edu|gov|net|org)"
            + "|[a-z]{2}|biz|com|dev|edu|gov|info|net|org";

    private static final Pattern ROOT = Pattern.compile("(?:(?:" + SHARED + ")/)?[^/]+/");

    /** Returns the root of the manifest's {@code Start-Class}, or else the one that most of the classes have. */
    static Optional<RootPackage> of(Optional<String> startClass, Collection<String> classes) {
        Map<String, Long> counts = classes.stream()
                .flatMap(name -> prefixOf(name).stream())
                .collect(groupingBy(prefix -> prefix, TreeMap::new, counting()));
        return startClass
                .flatMap(name -> prefixOf(name.replace('.', '/')))
                .or(() -> counts.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey))
                .map(RootPackage::new);
    }

    private static Optional<String> prefixOf(String className) {
        Matcher root = ROOT.matcher(className);
        return root.lookingAt() ? Optional.of(root.group()) : Optional.empty();
    }

    boolean holdsAnyOf(Collection<String> classes) {
        return classes.stream().anyMatch(name -> name.startsWith(prefix));
    }
}
