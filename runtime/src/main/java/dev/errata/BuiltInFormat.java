package dev.errata;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The built-in {@link JoinFormat}s. Each stops once its text is longer than a message can be. */
final class BuiltInFormat implements JoinFormat {
    static final String BULLET = "\n  - ";

    /** What stands between two members, or null to group them. */
    private final @Nullable String separator;

    BuiltInFormat(@Nullable String separator) {
        this.separator = separator;
    }

    @Override
    public String format(List<Err> members) {
        if (separator == null) {
            return grouped(members);
        }
        boolean bullets = separator.equals(BULLET);
        StringJoiner out =
                new StringJoiner(separator, bullets ? members.size() + " errors occurred:" + BULLET : "", "");
        for (Err member : members) {
            if (out.length() > Text.MESSAGE_LIMIT) {
                break;
            }
            out.add(bullets ? Message.of(member).replace("\n", "\n    ") : Message.of(member));
        }
        return out.toString();
    }

    private static String grouped(List<Err> members) {
        // For each text, how often it came under each context. The empty context is none.
        Map<String, Map<String, Integer>> groups = new LinkedHashMap<>();
        int length = 0;
        for (Err member : members) {
            if (length > Text.MESSAGE_LIMIT) {
                break;
            }
            String context = "";
            Err below = member;
            if (member instanceof Wrap wrap && wrap.cause != null) {
                context = Text.oneLine(wrap.context);
                below = wrap.cause;
            }
            String text = Message.of(below);
            Map<String, Integer> counts = groups.get(text);
            if (counts == null) {
                counts = new LinkedHashMap<>();
                groups.put(text, counts);
                length += text.length();
            }
            if (counts.put(context, counts.getOrDefault(context, 0) + 1) == null) {
                length += context.length();
            }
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
