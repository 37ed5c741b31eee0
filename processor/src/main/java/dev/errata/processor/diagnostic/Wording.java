package dev.errata.processor.diagnostic;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Pieces of diagnostics. */
public final class Wording {
    private Wording() {}

    /** Returns the user's text in quotes, on one line. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean control = Character.isISOControl(c) || c == 0x2028 || c == 0x2029;
            quoted.append(control ? String.format(Locale.ROOT, "\\u%04x", (int) c) : c);
        }
        return quoted.append('"').toString();
    }

    /** Returns the candidate that takes the fewest edits to reach. */
    public static Optional<String> nearest(String text, Collection<String> candidates) {
        return candidates.stream().min(Comparator.comparingInt(candidate -> distance(text, candidate)));
    }

    private static int distance(String from, String to) {
        int[] row = new int[to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            int diagonal = 0;
            for (int j = 0; j <= to.length(); j++) {
                int above = row[j];
                if (i == 0 || j == 0) {
                    row[j] = i + j;
                } else {
                    int replace = diagonal + (from.regionMatches(true, i - 1, to, j - 1, 1) ? 0 : 1);
                    row[j] = Math.min(replace, Math.min(above, row[j - 1]) + 1);
                }
                diagonal = above;
            }
        }
        return row[to.length()];
    }
}
