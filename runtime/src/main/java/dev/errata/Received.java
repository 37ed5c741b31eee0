package dev.errata;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declared error that came from outside the process, and so is known by its domain and code alone. */
final class Received extends Link {
    final Problem problem;

    /** The problem that this is, or is a member of. It is null for an error of our own that was deserialised. */
    final @Nullable Problem whole;

    Received(Problem problem, @Nullable Problem whole) {
        this.problem = problem;
        this.whole = whole;
    }

    boolean countsAs(Declaration declaration) {
        return problem.identities.contains(List.of(declaration.domain, declaration.code));
    }

    @Override
    public String ownMessage() {
        String text = problem.detail() != null ? problem.detail() : problem.text("title");
        return text == null ? problem.kind() + " (status " + problem.status() + ")" : Text.ofValue(text);
    }

    @Override
    @Nullable
    Object causes() {
        return null;
    }
}
