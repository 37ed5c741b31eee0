package dev.errata.internal.text;

import dev.errata.Err;
import dev.errata.internal.Limits;
import dev.errata.internal.link.WithContext;
import dev.errata.internal.link.Wrap;
import dev.errata.internal.safe.SafeText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Implements {@code JoinFormat.GROUPED}. */
final class GroupedText {
    private GroupedText() {}

    static String of(List<Err> members) {
        Map<String, Repeats> byText = new LinkedHashMap<>();
        int length = 0;
        for (Err member : members) {
            if (length > Limits.MESSAGE_LENGTH) {
                break;
            }
            String context = "";
            Err below = WithContext.under(member);
            if (below instanceof Wrap wrap && wrap.unwrap() != null) {
                context = SafeText.oneLine(wrap.ownMessage());
                below = wrap.unwrap();
            }
            String text = FullMessage.of(below);
            length += byText.containsKey(text) ? 0 : text.length();
            length += byText.computeIfAbsent(text, key -> new Repeats()).add(context) ? context.length() : 0;
        }
        StringJoiner out = new StringJoiner("; ");
        byText.forEach((text, repeats) -> out.add(text + repeats));
        return out.toString();
    }

    /** How often one text came, under each context and under none. */
    private static final class Repeats {
        private final Map<String, Integer> byContext = new LinkedHashMap<>();
        private int bare;

        /** Returns whether the context is a new one to print. */
        boolean add(String context) {
            if (context.isEmpty()) {
                bare++;
                return false;
            }
            return byContext.merge(context, 1, Integer::sum) == 1;
        }

        @Override
        public String toString() {
            StringJoiner places = new StringJoiner(", ", " (", ")").setEmptyValue("");
            byContext.forEach((context, count) -> places.add(count > 1 ? context + " x" + count : context));
            if (bare > 0 && !byContext.isEmpty()) {
                places.add("and " + bare + " more");
            } else if (bare > 1) {
                places.add("x" + bare);
            }
            return places.toString();
        }
    }
}
