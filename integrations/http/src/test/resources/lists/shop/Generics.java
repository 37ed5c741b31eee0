package shop;

import dev.errata.annotations.Fails;
import java.util.List;
import shop.Shop.*;

class Generics {
    interface Finder<K> {
        @Fails(Absent.class) default Object find(K key) { return null; }
        @Fails(Locked.class) default void all(K[] keys, List<K> more) {}
        @Fails(Busy.class) default <T extends K> void bounded(T key) {}
    }

    static class ByName implements Finder<String> {
        @Expect("[Absent]") public String find(String key) { return null; }
        @Expect("none") public String find(Integer overloaded) { return null; }
        @Expect("[Locked]") public void all(String[] keys, List<String> more) {}
        @Expect("[Busy]") public <T extends String> void bounded(T key) {}
    }

    static class Narrowed extends ByName {
        @Expect("[Missing]") @Fails(Missing.class) public String find(String key) { return null; }
    }

    static class ByNumber<N extends Number> implements Finder<N> {
        @Expect("[Absent]") public Object find(N key) { return null; }
    }

    static class ByLong extends ByNumber<Long> { @Expect("[Absent]") public Object find(Long key) { return null; } }

    static class Erased<N extends Number> implements Finder<N> {
        @Expect("[Absent]") public Object find(Number key) { return null; }
    }

    interface Swapped<A, B> extends Finder<B> {}

    static class Through implements Swapped<Long, List<String>> {
        @Expect("[Absent]") public Object find(List<String> key) { return null; }
        @Expect("none") public Object find(Long key) { return null; }
    }

    static class Raw implements Finder { @Expect("[Absent]") public Object find(Object key) { return null; } }
    static class RawBelow extends ByNumber { @Expect("[Absent]") public Object find(Number key) { return null; } }

    static class Tree<T> {
        @Fails(Busy.class) void add(T leaf) {}

        class Branch extends Tree<T> { @Expect("[Busy]") void add(T leaf) {} }
        class Cursor { @Fails(Locked.class) void move(T leaf) {} }
    }

    static class Names extends Tree<String> {
        class NameCursor extends Cursor { @Expect("[Locked]") void move(String leaf) {} }
    }
}
