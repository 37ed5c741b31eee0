package shop;

import dev.errata.annotations.Fails;
import shop.Shop.*;

class OnTypes {
    @Fails(Busy.class) static class Guarded {
        @Expect("[Busy]") void shared() {}
        @Expect("[Busy]") static void sharedThoughStatic() {}
        @Expect("[Absent, Busy]") @Fails(Absent.class) void added() {}
        @Expect("[Busy]") @Fails(Busy.class) void repeated() {}
        @Expect("none") private void hidden() {}
        @Expect("[Locked]") @Fails(Locked.class) private void hiddenWithList(Runnable work) { work.run(); }

        class Inner {
            @Expect("none") void nested() {}
        }
    }

    static class Child extends Guarded {
        @Expect("[Busy]") void shared() {}
        @Expect("[]") @Fails({}) void added() {}
        @Expect("none") void fresh() {}
        @Expect("none") static void sharedThoughStatic() {}
        @Expect("none") void hiddenWithList(Runnable work) {}
    }

    @Fails(Locked.class) static class Wider extends Guarded {
        @Expect("[Busy, Locked]") void shared() {}
    }

    static class BelowWider extends Wider {
        @Expect("[Busy]") void shared() {}
    }

    @Fails({}) interface Checked {
        @Expect("[]") void quiet();
        @Expect("[]") default void given() {}
    }

    static class Implemented implements Checked {
        @Expect("[]") public void quiet() {}
        @Expect("none") public String toString() { return ""; }
    }
}
