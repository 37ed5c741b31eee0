package dev.errata.internal.text;

import dev.errata.Err;
import dev.errata.JoinFormat;
import dev.errata.internal.Limits;
import java.util.List;
import java.util.StringJoiner;

/** The constants of {@link JoinFormat}. They are no lambdas, so that a library such as Kryo can copy them. */
public enum BuiltInFormat implements JoinFormat {
    INLINE,
    LINES,
    BULLETS,
    GROUPED;

    @Override
    public String format(List<Err> members) {
        return switch (this) {
            case INLINE -> list(members, new StringJoiner("; "), "\n");
            case LINES -> list(members, new StringJoiner("\n"), "\n");
            case BULLETS ->
                list(members, new StringJoiner("\n  - ").add(members.size() + " errors occurred:"), "\n    ");
            case GROUPED -> GroupedText.of(members);
        };
    }

    private static String list(List<Err> members, StringJoiner out, String lineBreak) {
        for (Err member : members) {
            if (out.length() > Limits.MESSAGE_LENGTH) {
                break;
            }
            out.add(FullMessage.of(member).replace("\n", lineBreak));
        }
        return out.toString();
    }
}
