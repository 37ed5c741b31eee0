package dev.errata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of {@link Err#causedBy}. A walk visits the head's own links and then the cause's, and does not show this
 * one. To code that unwraps by hand, it stands in for the head's first link.
 */
final class Chain extends Link {
    final Err head;
    final Err cause;
    final @Nullable Err headLead;
    private final Object[] both;

    Chain(Err head, Err cause) {
        this.head = head;
        this.cause = cause;
        this.headLead = Lead.of(head);
        this.both = new Object[] {head, cause};
    }

    @Override
    Object causes() {
        return both;
    }

    @Override
    public String ownMessage() {
        Err first = head;
        while (first instanceof Chain chain) {
            first = chain.head;
        }
        return Text.ofLink(first);
    }

    @Override
    public @Nullable Err unwrap() {
        // (a, b), c is regrouped as a, (b, c), so that unwrapping to the end takes linear time.
        Err first = head;
        Err rest = cause;
        while (first instanceof Chain chain) {
            first = chain.head;
            rest = new Chain(chain.cause, rest);
        }
        Object next = Links.causes(Links.bare(first));
        if (next == null) {
            return rest;
        }
        return next instanceof Object[] ? null : new Chain(Links.asErr(next), rest);
    }

    @Override
    public List<Err> unwrapAll() {
        Err single = unwrap();
        if (single != null) {
            return List.of(single);
        }
        List<Err> all = new ArrayList<>();
        Err first = this;
        while (first instanceof Chain chain) {
            all.add(chain.cause);
            first = chain.head;
        }
        Collections.reverse(all);
        all.addAll(0, first.unwrapAll());
        return List.copyOf(all);
    }
}
