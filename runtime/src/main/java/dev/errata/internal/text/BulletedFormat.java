package dev.errata.internal.text;

import dev.errata.Err;
import dev.errata.JoinFormat;
import dev.errata.internal.link.SafeText;
import java.util.List;

/** Implements {@link JoinFormat#BULLETS}. */
public final class BulletedFormat implements JoinFormat {
    @Override
    public String format(List<Err> members) {
        StringBuilder out = new StringBuilder().append(members.size()).append(" errors occurred:");
        for (Err member : members) {
            if (out.length() > SafeText.MESSAGE_LIMIT) {
                break;
            }
            out.append("\n  - ").append(FullMessage.of(member).replace("\n", "\n    "));
        }
        return out.toString();
    }
}
