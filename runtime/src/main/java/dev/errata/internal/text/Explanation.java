package dev.errata.internal.text;

import dev.errata.Err;
import dev.errata.internal.Limits;
import dev.errata.internal.link.Join;
import dev.errata.internal.link.Lead;
import dev.errata.internal.link.Link;
import dev.errata.internal.link.ProblemLink;
import dev.errata.internal.link.Wrap;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.internal.model.Template;
import dev.errata.internal.safe.SafeText;
import dev.errata.internal.safe.UserCode;
import dev.errata.internal.search.LeadSearch;
import dev.errata.internal.search.Members;
import dev.errata.internal.search.Walk;
import dev.errata.spi.Declared;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Implements {@code Errors.print}. */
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
        Walk down = new Walk(err, link -> Link.listOf(link instanceof Wrap wrap ? wrap.unwrap() : link.silentCause()));
        Link link = down.next();
        for (; link != null && !(link instanceof Join); link = down.next()) {
            if (link instanceof Wrap && !link.ownMessage().isEmpty() && wraps.length() <= Limits.MESSAGE_LENGTH) {
                wraps.append(SafeText.oneLine(link.ownMessage())).append(": ");
            }
        }
        Join join = link instanceof Join found && wraps.length() <= Limits.MESSAGE_LENGTH ? found : null;
        String start = join == null ? "error: " : "error: " + wraps;
        for (Err member : join == null ? List.of(err) : Members.split(join)) {
            if (UserCode.charge(start.length() / 16)) {
                (start + FullMessage.of(member)).lines().forEach(lines);
            }
        }
    }

    private static void printHints(Err err, Consumer<String> lines) {
        Set<String> printed = new HashSet<>();
        for (Optional<Lead> lead : LeadSearch.ofMembers(err)) {
            String hint = hintOf(lead.orElse(null));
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
        return lead instanceof ProblemLink byProblem ? byProblem.problem().hint() : null;
    }
}
