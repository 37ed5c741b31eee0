package dev.errata.internal.edge;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides which headers stay when a problem replaces a handler's answer. */
public final class KeptHeaders {
    private static final Pattern BODY = Pattern.compile("(?i)content-(type|length|encoding|disposition|language)");
    private static final Pattern SUCCESS = Pattern.compile("(?i)content-range|etag|last-modified|(content-)?location");
    private static final Pattern ALLOWS_CACHING = Pattern.compile("(?i)max-?age=\"?0*[1-9]|public|immutable");

    private KeptHeaders() {}

    /**
     * Returns a new map without the headers that describe the old body.
     *
     * @param meantForSuccess whether to leave out also those that would point to a new resource, or have the failure cached
     */
    public static Map<String, List<String>> of(Map<String, List<String>> headers, boolean meantForSuccess) {
        Map<String, List<String>> kept = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        kept.putAll(headers);
        kept.keySet().removeIf(BODY.asMatchPredicate());
        if (meantForSuccess) {
            kept.keySet().removeIf(SUCCESS.asMatchPredicate());
            List<String> caching = kept.getOrDefault("Cache-Control", List.of());
            if (caching.isEmpty() || caching.stream().anyMatch(ALLOWS_CACHING.asPredicate())) {
                kept.remove("Cache-Control");
                kept.remove("Expires");
            }
        }
        return kept;
    }

    /** Returns a new map with the second's headers in place of the first's. {@code Vary} lists the values of both. */
    static Map<String, List<String>> merge(Map<String, List<String>> first, Map<String, List<String>> second) {
        Map<String, List<String>> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        all.putAll(first);
        second.forEach((name, values) -> all.merge(
                name,
                values,
                (earlier, later) -> name.equalsIgnoreCase("Vary")
                        ? Stream.concat(earlier.stream(), later.stream())
                                .distinct()
                                .toList()
                        : later));
        return all;
    }
}
