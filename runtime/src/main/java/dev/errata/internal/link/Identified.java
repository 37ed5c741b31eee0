package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.Kind;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.internal.model.ErrorId;
import dev.errata.internal.model.ProblemData;
import java.util.List;

/** A declared error that came from outside the process, and so is known by its domain and code and not by a class. */
public abstract sealed class Identified extends OwnLink implements Lead permits Received, Restored {
    private final ProblemData problem;

    Identified(ProblemData problem) {
        this.problem = problem;
    }

    public final ProblemData problem() {
        return problem;
    }

    public final boolean countsAs(ErrorDefinition target) {
        return problem.facts().ids().contains(target.id());
    }

    @Override
    public final Kind kind() {
        return problem.facts().kind();
    }

    @Override
    public final String ownMessage() {
        String text = problem.detail() != null ? problem.detail() : problem.title();
        return text == null ? kind() + " (status " + problem.facts().status() + ")" : SafeText.plain(text);
    }

    @Override
    public final List<Err> causes() {
        return List.of();
    }

    @Override
    public final Outline outline() {
        List<ErrorId> ids = problem.facts().ids();
        String id = ids.isEmpty()
                ? ""
                : " " + ids.get(0).domain() + " " + ids.get(0).code();
        String instance = problem.instance() == null ? "" : ", " + problem.instance();
        String note = SafeText.plain(" [received" + id + ", " + kind() + instance + "]");
        return new Outline.Line(ownMessage() + note, Outline.CAUSED_BY, List.of());
    }
}
