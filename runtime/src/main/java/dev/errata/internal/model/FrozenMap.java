package dev.errata.internal.model;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An unmodifiable map that keeps its order and nulls. See {@link FrozenList} for why it is not the JDK's. */
public final class FrozenMap<K extends @Nullable Object, V extends @Nullable Object> extends AbstractMap<K, V>
        implements Serializable {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("serial") // writeReplace stands in for this class.
    private final Map<K, V> entries;

    private FrozenMap(Map<K, V> entries) {
        this.entries = entries;
    }

    /** For libraries that copy collections. */
    public FrozenMap() {
        this(new LinkedHashMap<>());
    }

    public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> copyOf(
            Map<? extends K, ? extends V> entries) {
        return new FrozenMap<>(Collections.unmodifiableMap(new LinkedHashMap<K, V>(entries)));
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return entries.entrySet();
    }

    @Override
    public Set<K> keySet() {
        return entries.keySet();
    }

    @Override
    public Collection<V> values() {
        return entries.values();
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return entries.containsKey(key);
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        return entries.get(key);
    }

    @Override
    public @Nullable V put(K key, V value) {
        return entries.put(key, value);
    }

    // The inherited forms of these would let a change pass that happens to change nothing.

    @Override
    public void putAll(Map<? extends K, ? extends V> others) {
        entries.putAll(others);
    }

    @Override
    public @Nullable V putIfAbsent(K key, V value) {
        return entries.putIfAbsent(key, value);
    }

    @Override
    public @Nullable V remove(@Nullable Object key) {
        return entries.remove(key);
    }

    @Override
    public boolean remove(@Nullable Object key, @Nullable Object value) {
        return entries.remove(key, value);
    }

    @Override
    public @Nullable V replace(K key, V value) {
        return entries.replace(key, value);
    }

    @Override
    public boolean replace(K key, V old, V value) {
        return entries.replace(key, old, value);
    }

    @Override
    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> change) {
        entries.replaceAll(change);
    }

    @Override
    public @Nullable V compute(K key, BiFunction<? super K, ? super V, ? extends V> change) {
        return entries.compute(key, change);
    }

    @Override
    public @Nullable V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> change) {
        return entries.computeIfPresent(key, change);
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> maker) {
        return entries.computeIfAbsent(key, maker);
    }

    @Override
    public @Nullable V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> change) {
        return entries.merge(key, value, change);
    }

    /** Keeps this class's name out of stored data. */
    private Object writeReplace() {
        return Collections.unmodifiableMap(entries);
    }
}
