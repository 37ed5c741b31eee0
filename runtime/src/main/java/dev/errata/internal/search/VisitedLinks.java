package dev.errata.internal.search;

import dev.errata.internal.Limits;
import dev.errata.internal.link.Link;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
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
    private final Set<Object> strong = Collections.newSetFromMap(new IdentityHashMap<>(8));
    private final Set<WeakKey> weak = new HashSet<>();
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

    /** Returns whether the link is new. */
    public boolean add(Link link, int foreignAbove) {
        Object subject = link.subject();
        if (foreignAbove <= Limits.STACKS || !link.foreign()) {
            return (weak.isEmpty() || !weak.contains(new WeakKey(subject, null))) && strong.add(subject);
        }
        for (Reference<?> key = collected.poll(); key != null; key = collected.poll()) {
            weak.remove(key);
        }
        return !strong.contains(subject) && weak.add(new WeakKey(subject, collected));
    }

    /** A {@code WeakHashMap} would call the link's own {@code equals}, which is users' code. */
    private static final class WeakKey extends WeakReference<Object> {
        private final int hash;

        WeakKey(Object subject, @Nullable ReferenceQueue<Object> queue) {
            super(subject, queue);
            hash = System.identityHashCode(subject);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof WeakKey that && that.refersTo(get());
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
