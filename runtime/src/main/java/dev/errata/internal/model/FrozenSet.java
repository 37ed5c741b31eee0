package dev.errata.internal.model;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An unmodifiable set that keeps its order and nulls. See {@link FrozenList} for why it is not the JDK's. */
public final class FrozenSet<E extends @Nullable Object> extends AbstractSet<E> implements Serializable {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("serial") // writeReplace stands in for this class.
    private final Set<E> elements;

    private FrozenSet(Set<E> elements) {
        this.elements = elements;
    }

    /** For libraries that copy collections. */
    public FrozenSet() {
        this(new LinkedHashSet<>());
    }

    public static <E extends @Nullable Object> Set<E> copyOf(Collection<? extends E> elements) {
        return new FrozenSet<>(Collections.unmodifiableSet(new LinkedHashSet<E>(elements)));
    }

    @Override
    public Iterator<E> iterator() {
        return elements.iterator();
    }

    @Override
    public int size() {
        return elements.size();
    }

    @Override
    public boolean contains(@Nullable Object element) {
        return elements.contains(element);
    }

    @Override
    public boolean add(E element) {
        return elements.add(element);
    }

    @Override
    public Spliterator<E> spliterator() {
        return elements.spliterator();
    }

    // The inherited forms of these would let a change pass that happens to change nothing.

    @Override
    public boolean addAll(Collection<? extends E> others) {
        return elements.addAll(others);
    }

    @Override
    public boolean remove(@Nullable Object element) {
        return elements.remove(element);
    }

    @Override
    public boolean removeAll(Collection<?> others) {
        return elements.removeAll(others);
    }

    @Override
    public boolean retainAll(Collection<?> others) {
        return elements.retainAll(others);
    }

    @Override
    public boolean removeIf(Predicate<? super E> test) {
        return elements.removeIf(test);
    }

    @Override
    public void clear() {
        elements.clear();
    }

    /** Keeps this class's name out of stored data. */
    private Object writeReplace() {
        return Collections.unmodifiableSet(elements);
    }
}
