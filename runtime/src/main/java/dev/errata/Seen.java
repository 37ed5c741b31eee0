package dev.errata;

import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The links that a walk has visited, by identity. Deep foreign ones are held weakly: a {@code getCause} that invents
 * its answers would otherwise fill the heap with stack traces, and a link that nothing else holds cannot come again.
 */
final class Seen {
    private static final int STRONG_DEPTH = 100;

    private final IdentityHashMap<Object, Object> strong = new IdentityHashMap<>(8);
    private final Set<Weak> weak = new HashSet<>();

    /** Returns whether the link is new. */
    boolean add(Object link, int depth) {
        if (depth > STRONG_DEPTH && Links.isForeign(link)) {
            return !strong.containsKey(link) && weak.add(new Weak(link));
        }
        return (weak.isEmpty() || !weak.contains(new Weak(link))) && strong.put(link, link) == null;
    }

    private static final class Weak extends WeakReference<Object> {
        private final int hash;

        Weak(Object link) {
            super(link);
            hash = System.identityHashCode(link);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Weak that && that.get() == get();
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
