package dev.errata.internal.text;

import dev.errata.internal.grammar.FormatSyntax;
import org.jspecify.annotations.Nullable;

/** Formats the numbers that messages usually hold exactly as {@code String.format} does, which is ten times slower. */
final class NumberText {
    /** Below this, scaling a double is off by much less than {@link #NEAR_TIE}. */
    private static final double EXACT_ENOUGH = 1e12;

    private static final double NEAR_TIE = 0.001;

    private static final double[] SCALES = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};

    private NumberText() {}

    /** Returns the text for {@code %d}, {@code %x} or {@code %f}, with a width or zeros, and null for anything else. */
    static @Nullable String of(FormatSyntax.Specifier specifier, @Nullable Object number) {
        boolean zeros = specifier.flags().equals("0") && specifier.width() > 0;
        String text = zeros || specifier.flags().isEmpty() ? unpadded(specifier, number) : null;
        if (text == null || text.length() >= specifier.width()) {
            return text;
        }
        String padding = (zeros ? "0" : " ").repeat(specifier.width() - text.length());
        return zeros && text.startsWith("-") ? "-" + padding + text.substring(1) : padding + text;
    }

    private static @Nullable String unpadded(FormatSyntax.Specifier specifier, @Nullable Object number) {
        if (number instanceof Double real && specifier.is('f')) {
            return decimal(real, specifier.precision() < 0 ? 6 : specifier.precision());
        }
        int radix = specifier.is('d') || (specifier.is('s') && specifier.flags().isEmpty())
                ? 10
                : specifier.is('x') ? 16 : 0;
        if (radix == 0 || specifier.precision() >= 0) {
            return null;
        }
        if (number instanceof Integer whole) {
            return radix == 10 ? whole.toString() : Integer.toHexString(whole);
        }
        return number instanceof Long whole ? (radix == 10 ? whole.toString() : Long.toHexString(whole)) : null;
    }

    /** Returns null for a number that is huge, not finite, or so near a tie that only its decimal digits can decide. */
    private static @Nullable String decimal(double number, int places) {
        double scaled = places < SCALES.length ? Math.abs(number) * SCALES[places] : Double.NaN;
        if (!(scaled < EXACT_ENOUGH) || Math.abs(scaled - Math.floor(scaled) - 0.5) < NEAR_TIE) {
            return null;
        }
        StringBuilder text = new StringBuilder().append(Math.round(scaled));
        while (text.length() <= places) {
            text.insert(0, '0');
        }
        if (places > 0) {
            text.insert(text.length() - places, '.');
        }
        return (Double.compare(number, 0.0) < 0 ? text.insert(0, '-') : text).toString();
    }
}
