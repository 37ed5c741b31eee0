package shop;

import dev.errata.annotations.Fails;
import shop.Shop.*;

public class Overrides {
    interface Store { @Fails(Absent.class) void load(); }
    interface Narrow { @Fails({Missing.class, Busy.class}) void load(); }
    interface Vault { @Fails(Locked.class) void load(); }
    interface Secret { @Fails(Hidden.class) void load(); }
    interface Free { void load(); }

    interface Left extends Store { @Expect("[Absent]") void load(); }
    interface Right extends Store { @Expect("[Missing]") @Fails(Missing.class) default void load() {} }
    abstract static class Silent implements Store {}

    static class Inherits implements Store {
        @Expect("[Absent]") public void load() {}
        @Expect("none") public void load(int overloaded) {}
    }

    static class Distant extends Silent { @Expect("[Absent]") public void load() {} }
    static class Diamond implements Left, Right { @Expect("[Missing]") public void load() {} }
    static class Common implements Store, Narrow { @Expect("[Missing]") public void load() {} }
    static class Disjoint implements Store, Vault { @Expect("[]") public void load() {} }
    static class Three implements Store, Vault, Secret { @Expect("[Hidden]") public void load() {} }
    static class ThreeReversed implements Secret, Vault, Store { @Expect("[Hidden]") public void load() {} }
    static class HalfFree implements Free, Store { @Expect("[Absent]") public void load() {} }
    static class Unconstrained implements Free { @Expect("none") public void load() {} }
    static class ClassAndInterface extends Inherits implements Narrow { @Expect("[Missing]") public void load() {} }
    record Component(int load) implements Sized { @Expect("[Busy]") public int load() { return load; } }
    interface Sized { @Fails(Busy.class) int load(); }

    public static class Base {
        @Fails(Busy.class) void inPackage() {}
        @Fails(Busy.class) protected void inFamily() {}
    }

    static class Near extends Base { @Expect("[Busy]") void inPackage() {} }
}
