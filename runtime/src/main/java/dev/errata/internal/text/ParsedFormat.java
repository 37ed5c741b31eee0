package dev.errata.internal.text;

import dev.errata.internal.Limits;
import dev.errata.internal.grammar.FormatSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A format and its pieces. Formats are nearly always constants, so the recent ones are kept. */
record ParsedFormat(String format, List<FormatSyntax.Piece> pieces) {
    /** Each slot holds the last format with its hash. A race only parses twice, since an entry is immutable. */
    private static final @Nullable ParsedFormat[] RECENT = new ParsedFormat[1024];

    static ParsedFormat of(String format) {
        if (format.length() > Limits.CACHED_FORMAT) {
            return new ParsedFormat(format, FormatSyntax.parse(format));
        }
        int slot = Math.floorMod(format.hashCode(), RECENT.length);
        ParsedFormat known = RECENT[slot];
        if (known == null || !known.format.equals(format)) {
            known = new ParsedFormat(format, FormatSyntax.parse(format));
            RECENT[slot] = known;
        }
        return known;
    }
}
