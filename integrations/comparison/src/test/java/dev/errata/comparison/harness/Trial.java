package dev.errata.comparison.harness;

import java.util.Map;
import java.util.OptionalInt;

/**
 * A request, with what is known of the way in which the application fails on it.
 *
 * @param throwing whether the application throws, so that no success is a right answer
 * @param statedStatus the status that the exception states, which may replace the framework's 500
 * @param statedHeaders the headers that it states, which the framework may have dropped
 */
public record Trial(Request request, boolean throwing, OptionalInt statedStatus, Map<String, String> statedHeaders) {
    public static Trial of(Request request) {
        return new Trial(request, false, OptionalInt.empty(), Map.of());
    }
}
