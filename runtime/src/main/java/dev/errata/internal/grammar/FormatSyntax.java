package dev.errata.internal.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The grammar of the format of {@code Errors.errorf}, which is that of {@code String.format} with {@code %w} added. */
public final class FormatSyntax {
    /** A number has at most five digits, so that a mistyped width cannot fill the heap with padding. */
    private static final Pattern SPECIFIER = Pattern.compile("%(?:(?:(?<index>\\d{1,5})\\$)?(?<flags>[-#+ 0,(<]*)"
            + "(?<size>(?<width>\\d{1,5})?(?:\\.(?<precision>\\d{1,5}))?)(?<conversion>[tT]?[a-zA-Z%]))?");

    /** One part of a format. */
    public sealed interface Piece {}

    /** Text between specifiers. */
    public record Verbatim(String text) implements Piece {}

    /** A percent sign that starts no specifier. */
    public record StrayPercent() implements Piece {}

    /**
     * A specifier, which may still be one that {@code String.format} refuses.
     *
     * @param source as it is written
     * @param argument the position from 0 of the argument that it names, which may be out of range
     * @param numbered whether it gives that position itself, as {@code %2$s} does
     * @param options the flags, width and precision, as they are written
     * @param width -1 if there is none, as for the precision
     */
    public record Specifier(
            String source,
            int argument,
            boolean numbered,
            String options,
            String flags,
            int width,
            int precision,
            String conversion)
            implements Piece {
        public boolean takesArgument() {
            return consumes(conversion.charAt(0));
        }

        /** Whether the conversion is this one letter. */
        public boolean is(char letter) {
            return conversion.charAt(0) == letter && conversion.length() == 1;
        }

        public boolean wraps() {
            return is('w');
        }
    }

    private FormatSyntax() {}

    public static List<Piece> parse(String format) {
        List<Piece> pieces = new ArrayList<>();
        int position = 0;
        int nextInOrder = 0;
        int argument = -1;
        for (Matcher match = SPECIFIER.matcher(format); match.find(); position = match.end()) {
            pieces.add(new Verbatim(format.substring(position, match.start())));
            String conversion = match.group("conversion");
            if (conversion == null) {
                pieces.add(new StrayPercent());
                continue;
            }
            String index = match.group("index");
            String flags = match.group("flags");
            // With the flag < a specifier takes the same argument as the one before it.
            boolean moves = consumes(conversion.charAt(0)) && !flags.contains("<");
            if (moves) {
                argument = index == null ? nextInOrder++ : Integer.parseInt(index) - 1;
            }
            flags = flags.replace("<", "");
            pieces.add(new Specifier(
                    match.group(),
                    argument,
                    moves && index != null,
                    flags + match.group("size"),
                    flags,
                    number(match, "width"),
                    number(match, "precision"),
                    conversion));
        }
        pieces.add(new Verbatim(format.substring(position)));
        pieces.removeIf(
                piece -> piece instanceof Verbatim verbatim && verbatim.text().isEmpty());
        return pieces;
    }

    private static int number(Matcher match, String group) {
        return match.group(group) == null ? -1 : Integer.parseInt(match.group(group));
    }

    private static boolean consumes(char conversion) {
        return conversion != '%' && conversion != 'n';
    }
}
