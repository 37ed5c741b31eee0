package dev.errata;

import dev.errata.spi.Declared;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns single links and values into text that is safe to print. Nothing here throws. */
final class Text {
    static final int MESSAGE_LIMIT = 64 * 1024;
    static final String CUT = "... [more was left out]";

    private Text() {}

    /** Returns a link's own text, not yet escaped. */
    static String ofLink(Object link) {
        if (link instanceof Throwable throwable) {
            return ofException(throwable);
        }
        if (link instanceof Link own) {
            return own.ownMessage();
        }
        if (link instanceof Declared declared) {
            return declared.ownMessage();
        }
        return orUnprintable(link, Guard.call(link, () -> Objects.toString(((Err) link).ownMessage(), "")));
    }

    private static String ofException(Throwable throwable) {
        if (throwable instanceof ErrException carrier && !carrier.isAdopted()) {
            return "";
        }
        String message = Guard.call(throwable, throwable::getMessage);
        return message == null || message.isEmpty() ? StandIn.classNameOf(throwable) : message;
    }

    /** Returns an exception's class and text, as a stack trace begins. */
    static String titleOf(Throwable exception) {
        String name = StandIn.classNameOf(exception);
        String text = ofException(exception);
        return text.isEmpty() || text.equals(name) ? name : name + ": " + text;
    }

    /** Returns a field's value as a message prints it. */
    static String ofValue(@Nullable Object value) {
        if (value == null || value instanceof Integer || value instanceof Long || value instanceof Boolean) {
            return String.valueOf(value);
        }
        return escape(cut(rawValue(value), MESSAGE_LIMIT + 1), true);
    }

    private static String rawValue(Object value) {
        if (value instanceof String text) {
            return text;
        }
        return orUnprintable(value, toStringOf(value));
    }

    /** Returns an object's text, or null if it has none that can be had. */
    static @Nullable String toStringOf(Object value) {
        return Guard.call(value, () -> value instanceof Err ? Message.of(value) : value.toString());
    }

    private static String orUnprintable(Object owner, @Nullable String text) {
        return text != null ? text : "[unprintable " + owner.getClass().getName() + "]";
    }

    /** Escapes line breaks. Backslashes are left alone, so escaping twice changes nothing. */
    static String oneLine(String text) {
        return escape(text, false);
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
            int named = "\n\r\t".indexOf(c);
            if (!needsEscape(c, allControls)) {
                out.append(c);
            } else if (named >= 0) {
                out.append('\\').append("nrt".charAt(named));
            } else {
                out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            }
        }
        return out.toString();
    }

    private static boolean needsEscape(char c, boolean allControls) {
        if (c >= ' ' && c < 0x7f) {
            return false;
        }
        boolean lineBreak = (c >= '\n' && c <= '\r') || c == 0x85 || c == 0x2028 || c == 0x2029;
        return lineBreak || (allControls && Character.isISOControl(c));
    }

    /** Returns at most {@code limit} characters, ending in {@link #CUT} if any were left out. */
    static String cut(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        int end = limit - CUT.length();
        return text.substring(0, Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end) + CUT;
    }
}
