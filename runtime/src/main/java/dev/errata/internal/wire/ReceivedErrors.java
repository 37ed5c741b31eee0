package dev.errata.internal.wire;

import dev.errata.Err;
import dev.errata.internal.link.Join;
import dev.errata.internal.link.Received;
import dev.errata.internal.model.ErrorFacts;
import dev.errata.internal.model.ProblemData;
import dev.errata.internal.search.FirstMatch;
import dev.errata.spi.Declared;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns another service's problem into links, and finds it again in a chain. */
public final class ReceivedErrors {
    private ReceivedErrors() {}

    /** Returns the error, or a join of its members with the lead first. */
    public static Err of(ProblemData problem) {
        return of(problem, error -> null);
    }

    /** As {@link #of(ProblemData)}. Each error is thrown as the class of the record that is listed for it, if any. */
    public static Err of(ProblemData problem, Function<ErrorFacts, @Nullable Declared> listed) {
        List<Err> links = new ArrayList<>(List.of(new Received(problem, problem, listed.apply(problem.facts()))));
        boolean leadPassed = false;
        for (ProblemData member : problem.errors()) {
            if (!leadPassed && isSameError(member.facts(), problem.facts())) {
                leadPassed = true;
            } else {
                links.add(new Received(member, problem, listed.apply(member.facts())));
            }
        }
        return links.size() == 1 ? links.get(0) : new Join(links);
    }

    public static Optional<ProblemData> firstIn(@Nullable Err err) {
        return Optional.ofNullable(FirstMatch.instanceOf(err, Received.class)).map(Received::response);
    }

    private static boolean isSameError(ErrorFacts one, ErrorFacts other) {
        return !one.ids().isEmpty()
                && one.ids().equals(other.ids())
                && one.fields().equals(other.fields());
    }
}
