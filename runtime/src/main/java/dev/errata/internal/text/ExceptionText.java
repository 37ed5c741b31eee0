package dev.errata.internal.text;

/** An exception's message, which often holds its causes' already, as {@code new RuntimeException(cause)} makes it. */
final class ExceptionText {
    private final String text;

    /** Where the last cause was found. The next one cannot come before it. */
    private int position;

    ExceptionText(String text) {
        this.text = text;
    }

    /** Whether the message holds a cause's text as whole words: {@code row 12} does not hold {@code row 1}. */
    boolean holds(String cause) {
        for (int at = text.indexOf(cause, position); at >= 0; at = text.indexOf(cause, at + cause.length())) {
            if (!splitsWord(at) && !splitsWord(at + cause.length())) {
                position = at;
                return true;
            }
        }
        return false;
    }

    private boolean splitsWord(int at) {
        return at > 0
                && at < text.length()
                && Character.isLetterOrDigit(text.charAt(at - 1))
                && Character.isLetterOrDigit(text.charAt(at));
    }
}
