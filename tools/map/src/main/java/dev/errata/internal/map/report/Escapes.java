package dev.errata.internal.map.report;

import static java.util.stream.Collectors.joining;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps names from class files as text. A class file's names can hold nearly any character. */
public final class Escapes {
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|&~$#@]|:(?=//)|(?<=www)\\.");

    private Escapes() {}

    /** Returns one line, with Java's escape for each character that a terminal would obey or hide. */
    public static String terminal(String text) {
        return INVISIBLE
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(found.group()
                        .chars()
                        .mapToObj(unit -> "\\u" + HexFormat.of().toHexDigits((char) unit))
                        .collect(joining())));
    }

    /** Returns text for a heading or a table's cell. */
    static String markdown(String text) {
        return MARKUP.matcher(terminal(text)).replaceAll("\\\\$0");
    }
}
