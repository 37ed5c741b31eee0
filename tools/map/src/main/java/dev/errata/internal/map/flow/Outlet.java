package dev.errata.internal.map.flow;

/** One of the two ways by which failures leave a method. */
public record Outlet(Target target, Way way) {
    /** Thrown, or returned in a value. */
    public enum Way {
        THROWN,
        RETURNED
    }

    public static Outlet thrownBy(Target target) {
        return new Outlet(target, Way.THROWN);
    }

    public static Outlet returnedBy(Target target) {
        return new Outlet(target, Way.RETURNED);
    }
}
