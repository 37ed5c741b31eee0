package shop;

import dev.errata.annotations.Fails;
import shop.Shop.*;

/** The compiler copies a method's annotations to its bridges, so each of those is held to the same list. */
public class Bridges {
    static class Unpublished {
        @Expect("[Absent]") @Fails(Absent.class) public void listed() {}
        @Expect("none") public void unlisted() {}
    }

    @Fails(Busy.class) public static class Published extends Unpublished {
        @Expect("[Busy]") public void unlisted(String overloaded) {}
    }

    interface Source { @Fails(Locked.class) Object get(); }
    static class Covariant implements Source { @Expect("[Locked]") public String get() { return null; } }

    interface Sink<T> { @Fails(Locked.class) void put(T value); }
    static class Plain { @Expect("[]") @Fails({}) public void put(String value) {} }
    @Fails(Busy.class) static class Adopted extends Plain implements Sink<String> {}
    interface Texts extends Sink<String> { @Expect("[Locked]") default void put(String value) {} }
}
