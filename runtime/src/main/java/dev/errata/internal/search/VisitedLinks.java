package dev.errata.internal.search;

import dev.errata.internal.link.Link;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A set of links, by identity. Deep foreign ones are held weakly: a {@code getCause} that invents its answers would
 * otherwise fill the heap with stack traces, and a link that nothing else holds cannot come again.
 */
public final class VisitedLinks {
    private static final int STRONG_DEPTH = 100;

    private final Set<Object> strong = Collections.newSetFromMap(new IdentityHashMap<>(8));
    private @Nullable WeakIdentitySet weak;

    /** Returns whether the link is new. */
    public boolean add(Link link, int depth) {
        Object subject = link.subject();
        if (depth > STRONG_DEPTH && link.foreign()) {
            if (weak == null) {
                weak = new WeakIdentitySet();
            }
            return !strong.contains(subject) && weak.add(subject);
        }
        return !holdsWeakly(subject) && strong.add(subject);
    }

    boolean contains(Link link) {
        return strong.contains(link.subject()) || holdsWeakly(link.subject());
    }

    private boolean holdsWeakly(Object subject) {
        return weak != null && weak.contains(subject);
    }
}
