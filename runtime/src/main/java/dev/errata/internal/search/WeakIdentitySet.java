package dev.errata.internal.search;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set by identity, which keeps no element alive, and no entry for one that was collected. */
final class WeakIdentitySet {
    private final Set<Key> keys = new HashSet<>();
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

    /** Returns whether the element is new. */
    boolean add(Object element) {
        for (Reference<?> key = collected.poll(); key != null; key = collected.poll()) {
            keys.remove(key);
        }
        return keys.add(new Key(element, collected));
    }

    boolean contains(Object element) {
        return keys.contains(new Key(element, null));
    }

    private static final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object element, @Nullable ReferenceQueue<Object> queue) {
            super(element, queue);
            hash = System.identityHashCode(element);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && that.refersTo(get());
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
