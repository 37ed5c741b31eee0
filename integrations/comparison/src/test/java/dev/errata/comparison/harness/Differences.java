package dev.errata.comparison.harness;

import dev.errata.comparison.harness.Request.Ending;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * How Errata's answer differs from the framework's own, leaving out the deliberate differences that the docs list.
 *
 * <p>An application marks its text. A word that starts with {@code told-} must reach the client if it did without
 * Errata. One that starts with {@code private-} must not, unless it did without Errata.
 */
record Differences(Trial trial, Response alone, Response errata) {
    private static final Set<String> OF_THE_CONNECTION =
            Set.of("connection", "keep-alive", "content-length", "transfer-encoding");
    private static final Set<String> OF_THE_BODY = Set.of("content-type", "content-language", "content-disposition");
    private static final Set<String> OF_A_SUCCESS = Set.of("location", "etag", "last-modified");
    private static final Set<String> OF_CACHING = Set.of("cache-control", "expires", "pragma");
    private static final Map<Integer, String> STATED_WITH_STATUS = Map.of(405, "allow", 406, "accept", 415, "accept");

    List<String> list() {
        if (!statusIsRight()) {
            return List.of("status " + alone.status() + " became " + errata.status());
        }
        List<String> found = new ArrayList<>();
        Set<String> names = new TreeSet<>(alone.headers().keySet());
        names.addAll(errata.headers().keySet());
        for (String name : names) {
            if (!headerIsRight(name)) {
                found.add(name + " " + alone.header(name) + " became " + errata.header(name));
            }
        }
        if (!bodyIsRight()) {
            found.add("body " + Request.brief(alone.body()) + " became " + Request.brief(errata.body()));
        }
        return found;
    }

    /** Whether the framework alone passes a failure off as a success, and so has nothing to say in its log. */
    boolean frameworkHidesFailure() {
        // Every form that the application takes is answered with a word, so an empty answer is a swallowed exception.
        boolean swallowed = trial.request().headers().toString().contains("multipart/")
                && trial.request().method().equals("POST")
                && alone.body().isEmpty();
        return alone.isSuccess() && (trial.throwing() || swallowed);
    }

    private boolean statusIsRight() {
        if (frameworkHidesFailure()) {
            return errata.status() >= 400;
        }
        if (trial.request().method().equals("TRACE") && alone.status() == 400 && errata.status() == 405) {
            return true; // Security's firewall has refused the error page for Tomcat's 405.
        }
        boolean bodyBreaksOff = trial.request().ending() != Ending.WAITS
                || trial.request().headers().contains("Transfer-Encoding: chunked")
                || (trial.request().headers().toString().contains("multipart/")
                        && errata.body().contains("\"Readable\""));
        return errata.status() == alone.status()
                || (bodyBreaksOff && alone.status() == 500 && errata.status() == 400)
                || (trial.request().ending() != Ending.WAITS && errata.status() == 499)
                || (alone.status() == 500 && trial.statedStatus().stream().anyMatch(s -> s == errata.status()));
    }

    private boolean headerIsRight(String name) {
        List<String> before = values(alone, name);
        List<String> after = values(errata, name);
        if (name.equals("allow") && errata.status() == 404 && after.isEmpty()) {
            return true; // On Jetty a servlet goes on to list its own methods for OPTIONS, though the path has none.
        }
        if (OF_THE_CONNECTION.contains(name)
                || (OF_THE_BODY.contains(name) && (errata.isProblem() || alone.isProblem()))) {
            return errata.header(name).size() <= 1;
        }
        if (errata.isProblem() && errata.status() >= 500 && OF_A_SUCCESS.contains(name)) {
            return after.isEmpty();
        }
        if (errata.isProblem() && errata.status() >= 500 && OF_CACHING.contains(name) && allowsCaching(alone)) {
            return !allowsCaching(errata);
        }
        if (errata.isProblem() && OF_CACHING.contains(name) && !allowsCaching(alone) && isJettys(errata)) {
            return !allowsCaching(errata); // Jetty and Security each forbid caching in their own words.
        }
        if (before.isEmpty() && name.equals("vary") && isJettys(errata)) {
            return true; // Jetty's error page drops it, though a CORS answer needs it.
        }
        if (before.isEmpty() && errata.status() == 401 && name.equals("www-authenticate")) {
            return errata.header(name).size() == 1;
        }
        if (before.isEmpty() && name.equals(STATED_WITH_STATUS.get(errata.status()))) {
            // The framework's exception states it, and Boot's error page for WebFlux drops it.
            return errata.header(name).size() <= 1;
        }
        if (before.isEmpty() && name.equals("x-filtered") && alone.status() != errata.status()) {
            return true; // Quarkus's own 500 skips the application's response filters.
        }
        if (before.isEmpty() && trial.statedHeaders().containsKey(name)) {
            return after.equals(List.of(trial.statedHeaders().get(name)));
        }
        return after.equals(before) || after.equals(before.stream().distinct().toList());
    }

    private static boolean isJettys(Response response) {
        return response.header("cache-control").contains("must-revalidate,no-cache,no-store");
    }

    private static boolean allowsCaching(Response response) {
        return response.header("cache-control").toString().matches(".*max-age=[1-9].*")
                || response.header("expires").toString().contains(" 2099 ");
    }

    /** A header's values, without their order and the parts that change from one answer to the next. */
    private static List<String> values(Response response, String name) {
        return response.header(name).stream()
                .flatMap(value ->
                        Arrays.stream(name.matches("allow|vary|accept") ? value.split(", ?") : new String[] {value}))
                // This one belongs to a problem's body, whose text may be translated.
                .filter(value -> !(response.isProblem() && value.equals("Accept-Language")))
                .map(value -> name.equals("date") ? "now" : value.replaceAll("(SESSION(ID)?=)[^;]+", "$1"))
                .sorted()
                .toList();
    }

    private boolean bodyIsRight() {
        if (errata.status() < 400) {
            return untimed(errata).equals(untimed(alone)) && errata.broken() == alone.broken();
        }
        // An exception that has regained its own status also has its reason, where Boot is set to send reasons.
        boolean reasonRegained =
                alone.status() != errata.status() && alone.body().contains("\"message\":");
        return marked(errata, "told-").containsAll(marked(alone, "told-"))
                && (reasonRegained || marked(alone, "private-").containsAll(marked(errata, "private-")));
    }

    /** A servlet container adds its error page to an answer that has begun. */
    private static String untimed(Response response) {
        return response.body().replaceAll("\"timestamp\":[^,]+", "");
    }

    private static List<String> marked(Response response, String prefix) {
        return Pattern.compile(prefix + "\\w+")
                .matcher(response.body())
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
