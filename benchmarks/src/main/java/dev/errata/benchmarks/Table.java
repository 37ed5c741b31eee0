package dev.errata.benchmarks;

import java.util.Locale;

/** The printed table. Each row judges one figure against its goal. */
final class Table {
    private final StringBuilder rows = new StringBuilder("| Work | Measured | Goal | Met |\n|---|---|---|---|\n");

    /** Adds how many times faster than a peer we are, given both times in nanoseconds. */
    void faster(String work, double ours, double theirs, double goal) {
        String measured = format("%.1f× as fast (%.0f ns against %.0f)", theirs / ours, ours, theirs);
        add(work, measured, format("%.0f×", goal), theirs / ours >= goal);
    }

    /** Adds our time as a multiple of another. */
    void atMost(String work, double ours, double theirs, String unit, double goal) {
        String measured = format("%.2f× (%.1f %s against %.1f)", ours / theirs, ours, unit, theirs);
        add(work, measured, "at most " + goal + "×", ours / theirs <= goal);
    }

    /** Adds an amount, printed by a pattern such as {@code %.0f classes}. */
    void amount(String work, String pattern, double measured, double goal) {
        add(work, format(pattern, measured), "at most " + format(pattern, goal), measured <= goal);
    }

    private void add(String work, String measured, String goal, boolean met) {
        rows.append("| ")
                .append(String.join(" | ", work, measured, goal, met ? "yes" : "**no**"))
                .append(" |\n");
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    @Override
    public String toString() {
        return rows.toString();
    }
}
