package dev.errata.internal.http;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides which headers stay when a problem replaces a handler's answer. */
public final class KeptHeaders {
    private static final Pattern BODY =
            Pattern.compile("(?i)content-(type|length|encoding|disposition|range)|etag|last-modified");
    private static final Pattern OUTCOME = Pattern.compile("(?i)(content-)?location|cache-control|expires");

    private KeptHeaders() {}

    public static boolean describesBody(String name) {
        return BODY.matcher(name).matches();
    }

    /** Also covers those that would point to a new resource, or have the failure cached. */
    public static boolean describesSuccess(String name) {
        return describesBody(name) || OUTCOME.matcher(name).matches();
    }

    /** Returns a new map with the second's headers in place of the first's. {@code Vary} lists the values of both. */
    public static Map<String, List<String>> merge(Map<String, List<String>> first, Map<String, List<String>> second) {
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
