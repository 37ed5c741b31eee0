package dev.errata.internal.model;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable list that keeps nulls. The JDK's own cannot be read back by a library such as Kryo, which calls a
 * constructor with no arguments and then adds each element. So that one constructor makes a list that can be filled.
 */
public final class FrozenList<E extends @Nullable Object> extends AbstractList<E>
        implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("serial") // writeReplace stands in for this class.
    private final List<E> elements;

    private FrozenList(List<E> elements) {
        this.elements = elements;
    }

    /** For libraries that copy collections. */
    public FrozenList() {
        this(new ArrayList<>());
    }

    public static <E extends @Nullable Object> List<E> copyOf(Collection<? extends E> elements) {
        return new FrozenList<>(Collections.unmodifiableList(new ArrayList<E>(elements)));
    }

    @Override
    public E get(int index) {
        return elements.get(index);
    }

    @Override
    public int size() {
        return elements.size();
    }

    @Override
    public void add(int index, E element) {
        elements.add(index, element);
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

    @Override
    public boolean addAll(int index, Collection<? extends E> others) {
        return elements.addAll(index, others);
    }

    @Override
    public void replaceAll(UnaryOperator<E> change) {
        elements.replaceAll(change);
    }

    @Override
    public void sort(@Nullable Comparator<? super E> order) {
        elements.sort(order);
    }

    @Override
    public Iterator<E> iterator() {
        return elements.iterator();
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        return elements.listIterator(index);
    }

    @Override
    public List<E> subList(int from, int to) {
        return elements.subList(from, to);
    }

    /** Keeps this class's name out of stored data. */
    private Object writeReplace() {
        return Collections.unmodifiableList(elements);
    }
}
