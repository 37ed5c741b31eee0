package dev.errata.processor.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The style of a text that is printed in the middle of a chain. */
public final class MessageStyle {
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");

    private MessageStyle() {}

    /** Returns what to change, if anything. */
    public static List<String> faults(String text) {
        List<String> faults = new ArrayList<>();
        if (startsWithPlainCapital(text)) {
            faults.add("start " + Wording.quote(text) + " in lower case: it is printed after other text");
        }
        if (text.endsWith(".") || text.endsWith(":") || text.endsWith("!")) {
            faults.add("remove the final '" + text.charAt(text.length() - 1) + "' from " + Wording.quote(text)
                    + ": a cause may follow it");
        }
        if (LINE_BREAK.matcher(text).find()) {
            faults.add("remove the line break from " + Wording.quote(text) + ": a message is one line");
        }
        return faults;
    }

    /** A second capital or a digit marks a name, such as HTTP, PostgreSQL or S3. */
    private static boolean startsWithPlainCapital(String text) {
        return !text.isEmpty()
                && Character.isUpperCase(text.codePointAt(0))
                && text.codePoints()
                        .skip(1)
                        .takeWhile(c -> !Character.isWhitespace(c) && c != '{' && c != '%')
                        .noneMatch(c -> Character.isUpperCase(c) || Character.isDigit(c));
    }
}
