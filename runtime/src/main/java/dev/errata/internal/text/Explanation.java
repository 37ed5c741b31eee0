package dev.errata.internal.text;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.internal.link.Identified;
import dev.errata.internal.link.Join;
import dev.errata.internal.link.Lead;
import dev.errata.internal.link.Link;
import dev.errata.internal.link.SafeText;
import dev.errata.internal.link.UserCode;
import dev.errata.internal.link.Wrap;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.internal.model.Template;
import dev.errata.internal.search.JoinMembers;
import dev.errata.internal.search.MemberLeads;
import dev.errata.spi.Declared;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Implements {@link Errors#print}. */
public final class Explanation {
    private Explanation() {}

    public static void print(Err err, boolean withReport, Consumer<String> lines) {
        // Members may share one huge chain, so they share one allowance of work too.
        UserCode.call(null, () -> {
            printMessages(err, lines);
            printHints(err, lines);
            if (!UserCode.charge(0)) {
                lines.accept(SafeText.CUT);
            }
            return null;
        });
        if (withReport) {
            Report.of(err).lines().forEach(lines);
        }
    }

    /** Gives each member of a join a line, which starts with the wraps above the join. */
    private static void printMessages(Err err, Consumer<String> lines) {
        StringBuilder wraps = new StringBuilder();
        Err below = err;
        for (int depth = 0; below != null && !(below instanceof Join); depth++) {
            if (depth > Link.DEPTH_LIMIT || wraps.length() > SafeText.MESSAGE_LIMIT) {
                below = null;
            } else if (below instanceof Wrap wrap && !wrap.ownMessage().isEmpty()) {
                wraps.append(SafeText.oneLine(wrap.ownMessage())).append(": ");
                below = wrap.unwrap();
            } else {
                below = Link.of(below).silentCause();
            }
        }
        String start = below == null ? "error: " : "error: " + wraps;
        for (Err member : below == null ? List.of(err) : JoinMembers.split(below)) {
            if (UserCode.charge(start.length() / 16)) {
                (start + FullMessage.of(member)).lines().forEach(lines);
            }
        }
    }

    private static void printHints(Err err, Consumer<String> lines) {
        Set<String> printed = new HashSet<>();
        for (MemberLeads leads = MemberLeads.of(err); leads.advance(); ) {
            String hint = hintOf(leads.current());
            if (hint != null && UserCode.charge(hint.length()) && printed.add(hint)) {
                lines.accept("hint: " + SafeText.plain(hint));
            }
        }
    }

    private static @Nullable String hintOf(@Nullable Lead lead) {
        if (lead != null && lead.asErr() instanceof Declared error) {
            ErrorDefinition definition = ErrorDefinition.of(error);
            Template hint = definition.hint();
            return hint == null
                    ? null
                    : DeclaredMessage.render(hint, i -> DeclaredMessage.fieldText(error, definition, i));
        }
        return lead instanceof Identified identified ? identified.problem().hint() : null;
    }
}
