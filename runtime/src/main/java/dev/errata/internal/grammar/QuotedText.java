package dev.errata.internal.grammar;

/**
 * How a text of a declaration is written in generated code. A tool that relocates packages, such as Maven's shade
 * plugin, rewrites any text in a class that starts like one. So each text starts with an apostrophe, as no package does.
 */
public final class QuotedText {
    private static final String MARK = "'";

    private QuotedText() {}

    public static String quote(String text) {
        return MARK + text;
    }

    /**
     * Returns a text as it was declared. Release 0.1.0 quoted nothing, and the name of the domain shows whether the
     * code is from then, since it cannot start with the mark by itself.
     */
    public static String unquote(String text, String domainAsWritten) {
        return domainAsWritten.startsWith(MARK) ? text.substring(MARK.length()) : text;
    }
}
