package dev.errata.internal.text;

import dev.errata.Err;
import dev.errata.internal.grammar.FormatSyntax;
import dev.errata.internal.link.Prefixed;
import dev.errata.internal.link.SafeText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A format of the usual form: text with any plain {@code %s} and {@code %d}, and at its very end one {@code %w}. It
 * gives what {@link Errorf} does, in half the time.
 */
final class PlainErrorf {
    /** The text before each specifier. */
    private final String[] texts;

    private final FormatSyntax.Specifier[] specifiers;

    private PlainErrorf(String[] texts, FormatSyntax.Specifier[] specifiers) {
        this.texts = texts;
        this.specifiers = specifiers;
    }

    /** Returns null for a format of any other form. The pieces are texts, with one other piece between each two. */
    static @Nullable PlainErrorf of(List<FormatSyntax.Piece> pieces) {
        int count = pieces.size() / 2;
        String[] texts = new String[count];
        FormatSyntax.Specifier[] specifiers = new FormatSyntax.Specifier[count];
        for (int i = 0; i < count; i++) {
            if (!(pieces.get(2 * i + 1) instanceof FormatSyntax.Specifier specifier)
                    || specifier.argument() != i
                    || !specifier.options().isEmpty()
                    || specifier.wraps() != (i == count - 1)) {
                return null;
            }
            texts[i] = ((FormatSyntax.Verbatim) pieces.get(2 * i)).text();
            specifiers[i] = specifier;
        }
        boolean endsThere = pieces.get(2 * count).equals(new FormatSyntax.Verbatim(""));
        return count > 0 && endsThere ? new PlainErrorf(texts, specifiers) : null;
    }

    /** Returns null unless the arguments are strings and whole numbers that fit, and then an error. */
    @Nullable
    Err format(@Nullable Object[] args) {
        int last = specifiers.length - 1;
        Err cause = args.length == specifiers.length ? Errorf.errorOf(args[last]) : null;
        if (cause == null) {
            return null;
        }
        StringBuilder text = new StringBuilder(48);
        for (int i = 0; i < last; i++) {
            if (!Errorf.isOwnText(specifiers[i], args[i]) || text.length() > SafeText.MESSAGE_LIMIT) {
                return null;
            }
            text.append(texts[i]);
            if (args[i] instanceof Integer number) {
                text.append(number.intValue());
            } else {
                text.append(args[i]);
            }
        }
        text.append(texts[last]);
        return text.isEmpty() ? null : Prefixed.of(SafeText.cutPastLimit(text.toString()), cause);
    }
}
