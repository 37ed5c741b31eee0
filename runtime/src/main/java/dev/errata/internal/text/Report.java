package dev.errata.internal.text;

import dev.errata.Err;
import dev.errata.internal.Limits;
import dev.errata.internal.link.AdoptedLink;
import dev.errata.internal.link.CarrierLink;
import dev.errata.internal.link.CausedBy;
import dev.errata.internal.link.ErrorfLink;
import dev.errata.internal.link.ExceptionLink;
import dev.errata.internal.link.Join;
import dev.errata.internal.link.Link;
import dev.errata.internal.link.Opaque;
import dev.errata.internal.link.ProblemLink;
import dev.errata.internal.link.RecordLink;
import dev.errata.internal.link.WithContext;
import dev.errata.internal.link.WithStack;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.internal.model.ProblemData;
import dev.errata.internal.safe.SafeText;
import dev.errata.internal.safe.Throwables;
import dev.errata.internal.safe.UserCode;
import dev.errata.internal.search.Members;
import dev.errata.internal.search.VisitedLinks;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds the text of {@code Errors.report}. Causes follow each other at one level; only branches are indented. */
public final class Report {
    /** Every entry prints at least four characters, so one with this many before it can never be reached. */
    private static final int PENDING_LIMIT = Limits.REPORT_LENGTH / 4;

    /** Ends a graph in which many joins each hold the same large one, or a head is nested millions deep. */
    private static final int WORK_LIMIT = 4 * Limits.STEPS;

    private static final String CAUSED_BY = "caused by: ";
    private static final String CARRIES = "carries: ";

    /** A link's line, and below it either one error after the label or a numbered list of several. */
    private record Line(
            String title,
            String label,
            List<Err> below,
            @Nullable Throwable stack) {}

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
        while (!pending.isEmpty() && out.length() <= Limits.REPORT_LENGTH && work <= WORK_LIMIT) {
            append(pending.pop());
        }
        UserCode.charge(out.length());
        boolean whole = pending.isEmpty() && !dropped;
        return SafeText.cut(out.append(whole ? "" : SafeText.CUT).toString(), Limits.REPORT_LENGTH);
    }

    private void append(Entry entry) {
        Link link = Link.of(entry.err());
        String site = link.callSite() == null ? "" : " (" + link.callSite() + ")";
        Join join = Join.ifAny(entry.err());
        if (link instanceof CausedBy chain) {
            push(new Entry(chain.cause(), "caused by" + site + ": ", entry.indent(), entry.stackAbove()));
            push(new Entry(chain.head(), entry.label(), entry.indent(), entry.stackAbove()));
        } else if (join != null) {
            appendJoin(entry, join, isRepeat(link));
        } else {
            appendLine(entry, lineOf(link), site, isRepeat(link));
        }
    }

    private static Line lineOf(Link link) {
        if (link instanceof CarrierLink carrier) {
            return new Line(carrier.title(), CARRIES, link.causes(), carrier.subject());
        }
        if (link instanceof ExceptionLink thrown) {
            String note = link instanceof AdoptedLink adopted ? noteOn(adopted.definition()) : "";
            return new Line(thrown.title() + note, CAUSED_BY, thrown.ownCauses(), thrown.subject());
        }
        if (link instanceof WithStack recorded) {
            return new Line("stack recorded", CARRIES, link.causes(), recorded.stack());
        }
        if (link instanceof WithContext context) {
            String key = context.key();
            String what = key == null
                    ? "context that was not copied"
                    : SafeText.plain(key) + "=" + ValueText.of(context.value());
            return new Line("with " + what, CARRIES, link.causes(), null);
        }
        if (link instanceof Opaque) {
            return new Line("opaque error", "hides: ", Link.listOf(link.hidden()), null);
        }
        return new Line(titleOf(link), CAUSED_BY, link.causes(), null);
    }

    private static String titleOf(Link link) {
        if (link instanceof ErrorfLink errorf) {
            // Its full message would repeat the lines that follow, at a quadratic cost where these are nested.
            List<Err> parts = errorf.parts();
            return IntStream.range(0, parts.size())
                    .mapToObj(i -> i % 2 == 0 ? parts.get(i).ownMessage() : "%w")
                    .collect(Collectors.joining());
        }
        if (link instanceof ProblemLink error) {
            ProblemData problem = error.problem();
            String id = problem.facts().ids().isEmpty()
                    ? ""
                    : " " + problem.facts().domain() + " " + problem.facts().code();
            String instance = problem.instance() == null ? "" : ", " + problem.instance();
            return link.ownMessage() + SafeText.plain(" [received" + id + ", " + error.kind() + instance + "]");
        }
        ErrorDefinition definition = RecordLink.definitionOf(link.asErr());
        return link.ownMessage() + (definition == null ? "" : noteOn(definition));
    }

    private static String noteOn(ErrorDefinition error) {
        return " [" + error.id().domain() + " " + error.id().code() + ", " + error.kind() + "]";
    }

    private boolean isRepeat(Link link) {
        return !visited.add(link, Integer.MAX_VALUE);
    }

    private void appendJoin(Entry entry, Join join, boolean repeat) {
        if (repeat) {
            print(entry.indent(), entry.label() + "errors (see above)");
            return;
        }
        List<Err> members = Members.direct(join);
        print(entry.indent(), entry.label() + members.size() + " errors");
        pushNumbered(members, entry.indent() + 1, entry.stackAbove());
    }

    private void appendLine(Entry entry, Line line, String site, boolean repeat) {
        Throwable thrown = line.stack();
        if (repeat && (thrown != null || !line.below().isEmpty())) {
            print(entry.indent(), entry.label() + line.title() + site + " (see above)");
            return;
        }
        print(entry.indent(), entry.label() + line.title() + site);
        List<StackTraceElement> stack = thrown == null ? entry.stackAbove() : appendStack(thrown, entry);
        if (line.below().size() == 1) {
            push(new Entry(line.below().get(0), line.label(), entry.indent(), stack));
        } else {
            pushNumbered(line.below(), entry.indent() + 1, stack);
        }
        Throwable[] suppressed = thrown == null ? new Throwable[0] : thrown.getSuppressed();
        for (int i = suppressed.length - 1; i >= 0; i--) {
            push(new Entry(ExceptionLink.of(suppressed[i]), "suppressed: ", entry.indent() + 1, stack));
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
                .append("  ".repeat(Math.min(indent, Limits.REPORT_INDENT)))
                .append(SafeText.oneLine(SafeText.cut(text, Limits.MESSAGE_LENGTH)));
        started = true;
    }
}
