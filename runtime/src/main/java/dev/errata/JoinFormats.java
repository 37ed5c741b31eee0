package dev.errata;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The built-in {@link JoinFormat}s. Each stops once its text is longer than a message can be. */
final class JoinFormats {
    private JoinFormats() {}

    static String list(List<Err> members, String heading, String separator, String lineBreak) {
        StringJoiner out = new StringJoiner(separator, heading, "");
        for (Err member : members) {
            if (out.length() > Text.MESSAGE_LIMIT) {
                break;
            }
            out.add(Message.of(member).replace("\n", lineBreak));
        }
        return out.toString();
    }

    static String grouped(List<Err> members) {
        // For each text, how often it came under each context. The empty context is none.
        Map<String, Map<String, Integer>> groups = new LinkedHashMap<>();
        int length = 0;
        for (Err member : members) {
            if (length > Text.MESSAGE_LIMIT) {
                break;
            }
            String context = member instanceof Wrap wrap ? Text.oneLine(wrap.context) : "";
            String text = Message.of(member instanceof Wrap wrap ? wrap.cause : member);
            length += groups.containsKey(text) ? 0 : text.length();
            int count =
                    groups.computeIfAbsent(text, key -> new LinkedHashMap<>()).merge(context, 1, Integer::sum);
            length += count == 1 ? context.length() : 0;
        }
        StringJoiner out = new StringJoiner("; ");
        for (Map.Entry<String, Map<String, Integer>> group : groups.entrySet()) {
            out.add(group.getKey() + places(group.getValue()));
        }
        return out.toString();
    }

    private static String places(Map<String, Integer> counts) {
        Integer plain = counts.remove("");
        StringJoiner places = new StringJoiner(", ", " (", ")").setEmptyValue("");
        for (Map.Entry<String, Integer> place : counts.entrySet()) {
            places.add(place.getKey() + (place.getValue() > 1 ? " x" + place.getValue() : ""));
        }
        if (plain != null && !counts.isEmpty()) {
            places.add("and " + plain + " more");
        } else if (plain != null && plain > 1) {
            places.add("x" + plain);
        }
        return places.toString();
    }
}
