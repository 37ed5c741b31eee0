package dev.errata.internal.wire;

import dev.errata.Err;
import dev.errata.internal.link.Join;
import dev.errata.internal.link.ProblemLink;
import dev.errata.internal.model.ErrorFacts;
import dev.errata.internal.model.ProblemData;
import dev.errata.internal.search.Walk;
import dev.errata.spi.Declared;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a problem into links, and finds another service's problem again in a chain. */
public final class ReceivedErrors {
    private ReceivedErrors() {}

    /** Returns the error as another service's, but for the parts of it that are of our own domains. */
    public static Err of(ProblemData problem, Set<String> ownDomains) {
        return join(problem, error -> {
            ErrorFacts facts = error.facts();
            boolean own = !facts.ids().isEmpty() && ownDomains.contains(facts.domain());
            return own ? ProblemLink.own(alone(error), null) : ProblemLink.received(error, problem, null);
        });
    }

    /** Returns another service's error, which is thrown as the class of the record that is listed for it, if any. */
    public static Err of(ProblemData problem, Function<ErrorFacts, @Nullable Declared> listed) {
        return join(problem, error -> ProblemLink.received(error, problem, listed.apply(error.facts())));
    }

    public static Optional<ProblemData> firstIn(@Nullable Err err) {
        return new Walk(err)
                .links()
                .map(link -> link instanceof ProblemLink error ? error.response() : null)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** Returns the one error, or a join of the members with the lead first. */
    private static Err join(ProblemData problem, Function<ProblemData, Err> linkOf) {
        List<Err> links = new ArrayList<>(List.of(linkOf.apply(problem)));
        boolean leadPassed = false;
        for (ProblemData member : problem.errors()) {
            if (!leadPassed && isSameError(member.facts(), problem.facts())) {
                leadPassed = true;
            } else {
                links.add(linkOf.apply(member));
            }
        }
        return links.size() == 1 ? links.get(0) : new Join(links);
    }

    /** Leaves out what belonged to the answer as a whole, such as its members, which the next answer makes anew. */
    private static ProblemData alone(ProblemData error) {
        return ProblemData.of(error.facts(), error.detail())
                .withHeading(ProblemData.BLANK_TYPE.equals(error.type()) ? null : error.type(), null)
                .withHint(error.hint())
                .withRetryAfter(error.retryAfter());
    }

    private static boolean isSameError(ErrorFacts one, ErrorFacts other) {
        return !one.ids().isEmpty()
                && one.ids().equals(other.ids())
                && one.fields().equals(other.fields());
    }
}
