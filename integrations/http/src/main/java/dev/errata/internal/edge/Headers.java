package dev.errata.internal.edge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Keeps a response's headers fit to send, whatever text was put in them. */
final class Headers {
    private static final Pattern NAME = Pattern.compile("[-!#$%&'*+.^_`|~0-9A-Za-z]+");
    private static final Pattern UNFIT = Pattern.compile("[^\\t\\x20-\\x7E\\xA0-\\xFF]");

    private Headers() {}

    /**
     * Returns a copy that can be changed, and whose names ignore case. A character that could end a header, or that one
     * cannot hold, becomes a question mark.
     *
     * @throws IllegalArgumentException if a name is not a header's
     */
    static Map<String, List<String>> copyOf(Map<String, List<String>> headers) {
        Map<String, List<String>> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.forEach((name, values) -> {
            if (!NAME.matcher(name).matches()) {
                throw new IllegalArgumentException("a header cannot have the name " + fit(name));
            }
            List<String> copied = copy.computeIfAbsent(name, key -> new ArrayList<>());
            values.forEach(value -> copied.add(fit(value)));
        });
        return copy;
    }

    private static String fit(String text) {
        return UNFIT.matcher(text).replaceAll("?");
    }
}
