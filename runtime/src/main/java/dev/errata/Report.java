package dev.errata;

import dev.errata.spi.Declared;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Builds the text of {@link Errors#report}. Causes follow each other at one level; only branches are indented. */
final class Report {
    private static final int LIMIT = 1024 * 1024;
    private static final int INDENT_LIMIT = 40;

    private final StringBuilder out = new StringBuilder();
    private final Deque<Entry> pending = new ArrayDeque<>();
    private final Seen seen = new Seen();

    private Report() {}

    static String of(Err root) {
        if (!Guard.charge(8)) {
            return Text.CUT;
        }
        Report report = new Report();
        report.pending.push(new Entry(root, "", 0, new StackTraceElement[0]));
        while (!report.pending.isEmpty() && report.out.length() <= LIMIT && report.pending.size() <= LIMIT) {
            report.append(report.pending.pop());
        }
        Guard.charge(report.out.length());
        report.out.setLength(report.out.length() - 1);
        return Text.cut(
                report.out.append(report.pending.isEmpty() ? "" : Text.CUT).toString(), LIMIT);
    }

    private void append(Entry entry) {
        Object link = Links.bare(entry.link);
        if (link instanceof Chain chain) {
            pending.push(entry.then(chain.cause, "caused by: ", 0, entry.stackAbove));
            pending.push(entry.then(chain.head, entry.label, 0, entry.stackAbove));
            return;
        }
        Object causes = link instanceof Opaque opaque ? opaque.hidden : Links.causes(link);
        if (!seen.add(link, Integer.MAX_VALUE) && (causes != null || link instanceof Throwable)) {
            line(entry.indent, entry.label + (Join.within(link) != null ? "errors" : title(link)) + " (see above)");
            return;
        }
        Join join = Join.within(link);
        List<?> members = join != null
                ? Join.flatten(join)
                : causes instanceof Object[] branch ? Arrays.asList(branch) : List.of();
        line(entry.indent, entry.label + (join != null ? members.size() + " errors" : title(link)));

        Throwable thrown = link instanceof Stacked stacked ? stacked.stack : link instanceof Throwable t ? t : null;
        StackTraceElement[] stack = thrown == null ? entry.stackAbove : appendStack(thrown, entry);
        // Each entry prints a line, so more than the limit can never be reached.
        for (int i = Math.min(members.size(), LIMIT / 4) - 1; i >= 0; i--) {
            pending.push(entry.then(members.get(i), "[" + (i + 1) + "] ", 1, stack));
        }
        if (causes != null && members.isEmpty()) {
            pending.push(entry.then(causes, labelBelow(link), 0, stack));
        }
        Throwable[] suppressed = thrown == null ? new Throwable[0] : thrown.getSuppressed();
        for (int i = suppressed.length - 1; i >= 0; i--) {
            pending.push(entry.then(suppressed[i], "suppressed: ", 1, stack));
        }
    }

    private static String labelBelow(Object link) {
        if (link instanceof Opaque) {
            return "hides: ";
        }
        return link instanceof ErrException || link instanceof Stacked ? "carries: " : "caused by: ";
    }

    private static String title(Object link) {
        if (link instanceof Throwable exception) {
            return Text.titleOf(exception);
        }
        if (link instanceof Stacked) {
            return "stack recorded";
        }
        // The full messages of these two would repeat what follows, at a quadratic cost when they are nested.
        if (link instanceof Opaque) {
            return "opaque error";
        }
        if (link instanceof Formatted formatted) {
            return formatted.outline();
        }
        if (link instanceof Received received) {
            Problem problem = received.problem;
            String identity = problem.identities.isEmpty() ? "" : " " + String.join(" ", problem.identities.get(0));
            String instance = problem.text("instance") == null ? "" : ", " + problem.text("instance");
            return received.ownMessage()
                    + Text.ofValue(" [received" + identity + ", " + problem.kind() + instance + "]");
        }
        if (link instanceof Declared declared) {
            Declaration declaration = Declaration.of(declared);
            return Text.ofLink(link) + " [" + declaration.domain + " " + declaration.code + ", " + declaration.kind
                    + "]";
        }
        return Text.ofLink(link);
    }

    /** Prints the frames that the stack above does not share, as {@code printStackTrace} does. */
    private StackTraceElement[] appendStack(Throwable thrown, Entry entry) {
        StackTraceElement[] stack = Links.stackOf(thrown);
        StackTraceElement[] above = entry.stackAbove;
        int shared = 0;
        while (shared < Math.min(stack.length, above.length)
                && stack[stack.length - 1 - shared].equals(above[above.length - 1 - shared])) {
            shared++;
        }
        for (int i = 0; i < stack.length - shared; i++) {
            line(entry.indent + 2, "at " + stack[i]);
        }
        if (shared > 0) {
            line(entry.indent + 2, "... " + shared + " more");
        }
        return stack;
    }

    private void line(int indent, String text) {
        out.append("  ".repeat(Math.min(indent, INDENT_LIMIT)))
                .append(Text.oneLine(Text.cut(text, Text.MESSAGE_LIMIT)))
                .append('\n');
    }

    private static final class Entry {
        final Object link;
        final String label;
        final int indent;
        final StackTraceElement[] stackAbove;

        Entry(Object link, String label, int indent, StackTraceElement[] stackAbove) {
            this.link = link;
            this.label = label;
            this.indent = indent;
            this.stackAbove = stackAbove;
        }

        Entry then(Object next, String nextLabel, int deeper, StackTraceElement[] stack) {
            return new Entry(next, nextLabel, indent + deeper, stack);
        }
    }
}
