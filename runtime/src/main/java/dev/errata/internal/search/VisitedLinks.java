package dev.errata.internal.search;

import dev.errata.internal.link.Link;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.HashSet;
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
    private final Set<WeakKey> weak = new HashSet<>();

    /** Returns whether the link is new. */
    public boolean add(Link link, int depth) {
        Object subject = link.subject();
        if (depth > STRONG_DEPTH && link.foreign()) {
            return !strong.contains(subject) && weak.add(new WeakKey(subject));
        }
        return (weak.isEmpty() || !weak.contains(new WeakKey(subject))) && strong.add(subject);
    }

    private static final class WeakKey extends WeakReference<Object> {
        private final int hash;

        WeakKey(Object subject) {
            super(subject);
            hash = System.identityHashCode(subject);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof WeakKey that && that.get() == get();
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
