package dev.errata.internal.text;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.internal.link.Join;
import dev.errata.internal.link.Link;
import dev.errata.internal.link.Outline;
import dev.errata.internal.link.SafeText;
import dev.errata.internal.link.Throwables;
import dev.errata.internal.link.Thrown;
import dev.errata.internal.link.UserCode;
import dev.errata.internal.link.WithContext;
import dev.errata.internal.search.JoinMembers;
import dev.errata.internal.search.VisitedLinks;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the text of {@link Errors#report}. Causes follow each other at one level; only branches are indented. */
public final class Report {
    private static final int LENGTH_LIMIT = 1024 * 1024;
    private static final int INDENT_LIMIT = 40;

    /** Every entry prints at least four characters, so one with this many before it can never be reached. */
    private static final int PENDING_LIMIT = LENGTH_LIMIT / 4;

    /** Ends a graph in which many joins each hold the same large one, or a head is nested millions deep. */
    private static final int WORK_LIMIT = 8_000_000;

    /** A link that is still to be printed. */
    private record Entry(Err err, String label, int indent, List<StackTraceElement> stackAbove) {}

    private final StringBuilder out = new StringBuilder();
    private final Deque<Entry> pending = new ArrayDeque<>();
    private final VisitedLinks visited = new VisitedLinks();
    private int work;
    private boolean started;
    private boolean dropped;

    private Report() {}

    public static String of(Err root) {
        return UserCode.charge(8) ? new Report().build(root) : SafeText.CUT;
    }

    private String build(Err root) {
        push(new Entry(root, "", 0, List.of()));
        while (!pending.isEmpty() && out.length() <= LENGTH_LIMIT && work <= WORK_LIMIT) {
            append(pending.pop());
        }
        UserCode.charge(out.length());
        boolean whole = pending.isEmpty() && !dropped;
        return SafeText.cut(out.append(whole ? "" : SafeText.CUT).toString(), LENGTH_LIMIT);
    }

    private void append(Entry entry) {
        Link link = Link.of(entry.err());
        Outline outline = link.outline();
        if (outline instanceof Outline.Sequence sequence) {
            push(new Entry(sequence.cause(), sequence.label(), entry.indent(), entry.stackAbove()));
            push(new Entry(sequence.head(), entry.label(), entry.indent(), entry.stackAbove()));
        } else if (outline instanceof Outline.Members members) {
            appendJoin(entry, members.join(), isRepeat(link));
        } else if (outline instanceof Outline.Line line) {
            appendLine(entry, line, link.stack(), isRepeat(link));
        } else if (outline instanceof Outline.Context context) {
            appendLine(entry, lineOf(context.link()), null, isRepeat(link));
        }
    }

    private static Outline.Line lineOf(WithContext context) {
        String key = context.key();
        String title = key == null
                ? "with context that was not copied"
                : "with " + SafeText.plain(key) + "=" + ValueText.of(context.value());
        return new Outline.Line(title, Outline.CARRIES, context.causes());
    }

    private boolean isRepeat(Link link) {
        return !visited.add(link, Integer.MAX_VALUE);
    }

    private void appendJoin(Entry entry, Join join, boolean repeat) {
        if (repeat) {
            print(entry.indent(), entry.label() + "errors (see above)");
            return;
        }
        List<Err> members = JoinMembers.direct(join);
        print(entry.indent(), entry.label() + members.size() + " errors");
        pushNumbered(members, entry.indent() + 1, entry.stackAbove());
    }

    private void appendLine(Entry entry, Outline.Line line, @Nullable Throwable thrown, boolean repeat) {
        if (repeat && (thrown != null || !line.below().isEmpty())) {
            print(entry.indent(), entry.label() + line.title() + " (see above)");
            return;
        }
        print(entry.indent(), entry.label() + line.title());
        List<StackTraceElement> stack = thrown == null ? entry.stackAbove() : appendStack(thrown, entry);
        if (line.below().size() == 1) {
            push(new Entry(line.below().get(0), line.label(), entry.indent(), stack));
        } else {
            pushNumbered(line.below(), entry.indent() + 1, stack);
        }
        Throwable[] suppressed = thrown == null ? new Throwable[0] : thrown.getSuppressed();
        for (int i = suppressed.length - 1; i >= 0; i--) {
            push(new Entry(Thrown.of(suppressed[i]), "suppressed: ", entry.indent() + 1, stack));
        }
    }

    /** Prints the frames that the stack above does not share, as {@code printStackTrace} does. */
    private List<StackTraceElement> appendStack(Throwable thrown, Entry entry) {
        List<StackTraceElement> stack = Throwables.stackOf(thrown);
        List<StackTraceElement> above = entry.stackAbove();
        int shared = 0;
        while (shared < Math.min(stack.size(), above.size())
                && stack.get(stack.size() - 1 - shared).equals(above.get(above.size() - 1 - shared))) {
            shared++;
        }
        for (StackTraceElement frame : stack.subList(0, stack.size() - shared)) {
            print(entry.indent() + 2, "at " + frame);
        }
        if (shared > 0) {
            print(entry.indent() + 2, "... " + shared + " more");
        }
        return stack;
    }

    private void pushNumbered(List<Err> members, int indent, List<StackTraceElement> stack) {
        work += members.size();
        dropped |= members.size() > PENDING_LIMIT;
        for (int i = Math.min(members.size(), PENDING_LIMIT) - 1; i >= 0; i--) {
            push(new Entry(members.get(i), "[" + (i + 1) + "] ", indent, stack));
        }
    }

    private void push(Entry entry) {
        work++;
        pending.push(entry);
        if (pending.size() > PENDING_LIMIT) {
            pending.removeLast();
            dropped = true;
        }
    }

    private void print(int indent, String text) {
        out.append(started ? "\n" : "")
                .append("  ".repeat(Math.min(indent, INDENT_LIMIT)))
                .append(SafeText.oneLine(SafeText.cut(text, SafeText.MESSAGE_LIMIT)));
        started = true;
    }
}
