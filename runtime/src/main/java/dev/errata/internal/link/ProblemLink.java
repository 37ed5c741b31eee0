package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.Kind;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.internal.model.ErrorId;
import dev.errata.internal.model.LoadedErrors;
import dev.errata.internal.model.ProblemData;
import dev.errata.internal.safe.SafeText;
import dev.errata.spi.Declared;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A declared error that has no record, and is known by the domain, code and fields of its problem. It was received from
 * another service, or it is one of our own that was stored, copied, or read from an exception whose getter threw.
 */
public final class ProblemLink extends OwnLink implements Lead {
    private final ProblemData problem;
    private final @Nullable ProblemData response;
    private final @Nullable Declared prototype;

    private ProblemLink(ProblemData problem, @Nullable ProblemData response, @Nullable Declared prototype) {
        this.problem = problem;
        this.response = response;
        this.prototype = prototype;
    }

    /** Returns one of our own errors. The prototype, if one is known, gives its carriers their class. */
    public static ProblemLink own(ProblemData problem, @Nullable Declared prototype) {
        return new ProblemLink(problem, null, prototype);
    }

    /** Returns another service's error, which is not forwarded. It has a prototype only if a typed client lists it. */
    public static ProblemLink received(ProblemData problem, ProblemData response, @Nullable Declared prototype) {
        return new ProblemLink(problem, response, prototype);
    }

    @Override
    public boolean received() {
        return response != null;
    }

    public ProblemData problem() {
        return problem;
    }

    /** Returns the problem that arrived, which is this error or a join that holds it, or null for our own error. */
    public @Nullable ProblemData response() {
        return response;
    }

    public boolean countsAs(ErrorDefinition target) {
        return problem.facts().ids().contains(target.id());
    }

    @Override
    public Kind kind() {
        return problem.facts().kind();
    }

    @Override
    public int clientStatus() {
        return received() ? 500 : problem.facts().status();
    }

    @Override
    public @Nullable Declared carrierMaker() {
        List<ErrorId> ids = problem.facts().ids();
        ErrorDefinition loaded =
                prototype != null || received() || ids.isEmpty() ? null : LoadedErrors.withId(ids.get(0));
        return loaded == null ? prototype : loaded.prototype();
    }

    @Override
    public String ownMessage() {
        String text = problem.detail() != null ? problem.detail() : problem.title();
        return text == null ? kind() + " (status " + problem.facts().status() + ")" : SafeText.plain(text);
    }

    @Override
    public List<Err> causes() {
        return List.of();
    }
}
