package dev.errata.benchmarks;

import java.util.Locale;

/** The printed table. */
final class Table {
    private final StringBuilder rows = new StringBuilder("| Work | Measured |\n|---|---|\n");

    /** Adds how many times as fast as a peer we are, given both times in nanoseconds. */
    void faster(String work, double ours, double theirs) {
        add(work, "%.1f× as fast (%.0f ns against %.0f)", theirs / ours, ours, theirs);
    }

    /** Adds our time as a multiple of another. */
    void multiple(String work, double ours, double theirs, String unit) {
        add(work, "%.2f× the time (%.1f %s against %.1f)", ours / theirs, ours, unit, theirs);
    }

    /** Adds an amount, printed by a pattern such as {@code %.0f classes}. */
    void amount(String work, String pattern, double measured) {
        add(work, pattern, measured);
    }

    private void add(String work, String pattern, Object... values) {
        rows.append("| " + work + " | " + String.format(Locale.ROOT, pattern, values) + " |\n");
    }

    @Override
    public String toString() {
        return rows.toString();
    }
}
