package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.internal.adopt.Adoption;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.internal.safe.Throwables;
import dev.errata.internal.safe.UserCode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An exception that a declaration adopts. To a search its declared error lies directly under it, and leads. Its text,
 * its stack and its cause stay the exception's own.
 */
public final class AdoptedLink extends ExceptionLink {
    private final Adoption adoption;

    /** Read when it is first needed, since its cause is a link too, and a chain of exceptions may be a cycle. */
    private volatile @Nullable Err error;

    AdoptedLink(Throwable exception, Adoption adoption) {
        super(exception);
        this.adoption = adoption;
    }

    @Override
    public Err knownLead() {
        Err known = error;
        if (known == null) {
            known = read();
            error = known;
        }
        return known;
    }

    public ErrorDefinition definition() {
        return adoption.error();
    }

    /** A getter that throws costs the fields, and never the identity. */
    private Err read() {
        ErrorDefinition definition = adoption.error();
        if (definition.isSentinel()) {
            return definition.prototype();
        }
        Throwable cause = Throwables.causeOf(subject());
        Err record = UserCode.call(subject(), () -> adoption.read(subject(), cause == null ? null : of(cause)));
        return record != null ? record : ProblemLink.own(definition.withoutFields(), definition.prototype());
    }

    @Override
    public List<Err> causes() {
        List<Err> causes = new ArrayList<>(ownCauses());
        causes.remove(knownLead().unwrap()); // A record leads to that one itself.
        causes.add(0, knownLead());
        return causes;
    }

    @Override
    public List<Err> towardsLead() {
        return List.of(knownLead());
    }

    @Override
    public @Nullable Err towardsRoot() {
        return ownCauses().stream().findFirst().orElse(null);
    }

    @Override
    public @Nullable Err unwrap() {
        List<Err> causes = ownCauses();
        return causes.size() == 1 ? causes.get(0) : null;
    }

    @Override
    public List<Err> unwrapAll() {
        return ownCauses();
    }

    @Override
    public boolean countsAsDeclared() {
        return true;
    }
}
