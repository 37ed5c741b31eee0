package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.internal.model.CallSite;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of {@code Err.causedBy}. A walk visits the head's own links and then the cause's, and does not show this
 * one. To code that unwraps by hand, it stands in for the head's first link.
 */
public final class CausedBy extends OwnLink {
    private final List<Err> headAndCause;
    private final @Nullable Err headLead;
    private final @Nullable String callSite = CallSite.ifTracing();

    public CausedBy(Err head, @Nullable Err headLead, Err cause) {
        this.headAndCause = List.of(head, cause);
        this.headLead = headLead;
    }

    public Err head() {
        return headAndCause.get(0);
    }

    public Err cause() {
        return headAndCause.get(1);
    }

    @Override
    public List<Err> causes() {
        return headAndCause;
    }

    @Override
    public boolean listed() {
        return false;
    }

    @Override
    public @Nullable Err knownLead() {
        return headLead;
    }

    @Override
    public List<Err> towardsLead() {
        return List.of(headLead == null ? cause() : head());
    }

    @Override
    public Err towardsRoot() {
        return cause();
    }

    @Override
    public @Nullable Err silentCause() {
        return head() instanceof Wrap wrap && wrap.ownMessage().isEmpty() && wrap.unwrap() == null ? cause() : null;
    }

    @Override
    public String ownMessage() {
        Err first = head();
        while (first instanceof CausedBy nested) {
            first = nested.head();
        }
        return Link.of(first).ownMessage();
    }

    @Override
    public @Nullable Err unwrap() {
        // (a, b), c is regrouped as a, (b, c), so that unwrapping to the end takes linear time.
        Err first = head();
        Err rest = cause();
        while (first instanceof CausedBy nested) {
            first = nested.head();
            rest = nested.cause().causedBy(rest);
        }
        List<Err> next = first instanceof AdoptedLink adopted
                ? adopted.ownCauses()
                : Link.of(first).causes();
        if (next.isEmpty()) {
            return rest;
        }
        return next.size() == 1 ? next.get(0).causedBy(rest) : null;
    }

    @Override
    public List<Err> unwrapAll() {
        Err single = unwrap();
        if (single != null) {
            return List.of(single);
        }
        List<Err> all = new ArrayList<>();
        Err first = this;
        while (first instanceof CausedBy nested) {
            all.add(nested.cause());
            first = nested.head();
        }
        Collections.reverse(all);
        all.addAll(0, first.unwrapAll());
        return List.copyOf(all);
    }

    @Override
    public @Nullable String callSite() {
        return callSite;
    }
}
