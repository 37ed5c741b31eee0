package dev.errata.internal.safe;

import dev.errata.internal.Limits;
import java.util.HexFormat;

/** Escapes and cuts text, so that what a user or another server wrote cannot forge or flood a log. */
public final class SafeText {
    public static final String CUT = "... [more was left out]";

    private SafeText() {}

    /** Returns what is printed for an object whose own code failed to give a text. */
    public static String unprintable(Object owner) {
        return "[unprintable " + owner.getClass().getName() + "]";
    }

    /** Escapes line breaks. Backslashes are left alone, so escaping twice changes nothing. */
    public static String oneLine(String text) {
        return escape(text, false);
    }

    /** Escapes every control character, in as much of the text as a message could hold. */
    public static String plain(String text) {
        return escape(cutPastLimit(text), true);
    }

    /** Returns at most {@code limit} characters, ending in {@link #CUT} if any were left out. */
    public static String cut(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        int end = limit - CUT.length();
        return text.substring(0, Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end) + CUT;
    }

    /** Cuts a part of a message to one character over the limit, so that the whole is still seen to be too long. */
    public static String cutPastLimit(String text) {
        return cut(text, Limits.MESSAGE_LENGTH + 1);
    }

    private static String escape(String text, boolean allControls) {
        int first = 0;
        while (first < text.length() && !needsEscape(text.charAt(first), allControls)) {
            first++;
        }
        if (first == text.length()) {
            return text;
        }
        StringBuilder out = new StringBuilder(text.length() + 8).append(text, 0, first);
        for (int i = first; i < text.length(); i++) {
            char c = text.charAt(i);
            if (needsEscape(c, allControls)) {
                out.append(escapeOf(c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    private static String escapeOf(char c) {
        return switch (c) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> "\\u" + HexFormat.of().toHexDigits(c);
        };
    }

    private static boolean needsEscape(char c, boolean allControls) {
        if (c >= ' ' && c < 0x7f) {
            return false;
        }
        boolean lineBreak = (c >= '\n' && c <= '\r') || c == 0x85 || c == 0x2028 || c == 0x2029;
        return lineBreak || (allControls && Character.isISOControl(c));
    }
}
