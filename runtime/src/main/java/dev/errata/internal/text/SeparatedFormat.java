package dev.errata.internal.text;

import dev.errata.Err;
import dev.errata.JoinFormat;
import dev.errata.internal.link.SafeText;
import java.util.List;
import java.util.StringJoiner;

/** Prints a join's members with a separator between them. */
public record SeparatedFormat(String separator) implements JoinFormat {
    @Override
    public String format(List<Err> members) {
        StringJoiner out = new StringJoiner(separator);
        for (Err member : members) {
            if (out.length() > SafeText.MESSAGE_LIMIT) {
                break;
            }
            out.add(FullMessage.of(member));
        }
        return out.toString();
    }
}
