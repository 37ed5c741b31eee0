package dev.errata.internal.text;

import dev.errata.Err;
import dev.errata.JoinFormat;
import dev.errata.internal.Limits;
import dev.errata.internal.link.CarrierLink;
import dev.errata.internal.link.CausedBy;
import dev.errata.internal.link.DeserialisedLink;
import dev.errata.internal.link.ErrorfLink;
import dev.errata.internal.link.ExceptionLink;
import dev.errata.internal.link.Join;
import dev.errata.internal.link.Link;
import dev.errata.internal.link.Opaque;
import dev.errata.internal.link.RecordLink;
import dev.errata.internal.link.WithFormat;
import dev.errata.internal.link.Wrap;
import dev.errata.internal.safe.SafeText;
import dev.errata.internal.safe.UserCode;
import dev.errata.internal.search.Members;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The one walk for text, which builds a full message. Unlike a search it prints a shared subtree each time, so only the limits end it. */
public final class FullMessage {
    private static final String BETWEEN_MEMBERS = "; ";
    private static final String BEFORE_CAUSE = ": ";

    private final StringBuilder out = new StringBuilder(128);
    private String separator = "";
    private @Nullable Err next;
    private @Nullable Branch branch;
    private int steps;
    private int foreignPrinted;
    private boolean incomplete;
    private boolean skippedDeepLinks;

    /** The foreign links above the current one. It is made when the first is met. */
    private @Nullable ForeignPath path;

    /** The text of the exception above, unless other text has been printed since. */
    private @Nullable ExceptionText above;

    private FullMessage() {}

    public static String of(Err root) {
        if (!UserCode.charge(8)) {
            return SafeText.CUT;
        }
        FullMessage message = new FullMessage();
        for (Err member = root; member != null && !message.isFull(); member = message.nextMember()) {
            message.appendChain(member);
        }
        UserCode.charge(message.steps + message.out.length() / 16);
        boolean whole = !message.incomplete && !message.skippedDeepLinks;
        String text = message.out.append(whole ? "" : SafeText.CUT).toString();
        return SafeText.cut(text, Limits.MESSAGE_LENGTH);
    }

    private boolean isFull() {
        return incomplete || out.length() > Limits.MESSAGE_LENGTH;
    }

    private void appendChain(Err start) {
        next = start;
        while (next != null && !isFull()) {
            incomplete = ++steps > Limits.STEPS;
            Link link = Link.of(next);
            next = null;
            if (!link.foreign() || enter(link.subject())) {
                print(link);
            }
        }
    }

    /** Appends the link's own text, and says what comes next. */
    private void print(Link link) {
        if (link instanceof Wrap || link instanceof RecordLink) {
            text(link.ownMessage());
            next = link instanceof Wrap wrap ? wrap.unwrap() : link.asErr().unwrap();
        } else if (link instanceof ErrorfLink errorf) {
            printErrorf(errorf);
        } else if (link instanceof CausedBy || (link instanceof CarrierLink carrier && !carrier.countsAsDeclared())) {
            then(link.causes(), BEFORE_CAUSE);
        } else if (link instanceof ExceptionLink exception) {
            String message = exception.ownMessage();
            above = text(message) ? new ExceptionText(escape(message)) : above;
            then(exception.ownCauses(), BETWEEN_MEMBERS);
        } else if (link instanceof WithFormat formatted) {
            printFormatted(formatted);
        } else if (link instanceof Opaque) {
            next = link.hidden();
        } else {
            text(link.ownMessage());
            // A stored message holds the text of its causes already.
            then(link instanceof DeserialisedLink ? List.of() : link.causes(), BETWEEN_MEMBERS);
        }
    }

    private void printErrorf(ErrorfLink errorf) {
        next = errorf.causeAtEnd();
        if (next == null) {
            then(errorf.parts(), "");
        } else if (text(errorf.text())) {
            separator = "";
        }
    }

    private boolean text(String text) {
        String escaped = escape(text);
        return append(escaped, escaped);
    }

    private void then(List<Err> members, String between) {
        if (members.size() == 1) {
            next = members.get(0);
        } else if (!members.isEmpty()) {
            branch = new Branch(members, between, this);
        }
    }

    private void printFormatted(WithFormat formatted) {
        Join join = formatted.join();
        String text = UserCode.call(formatted, () -> applyFormat(formatted.format(), join));
        if (text == null) {
            next = join;
        } else {
            // The format's own line breaks are kept.
            String whole = SafeText.cutPastLimit(text);
            append(whole, SafeText.oneLine(whole));
        }
    }

    private @Nullable String applyFormat(JoinFormat format, Join join) {
        if (!UserCode.charge(Join.sizeOf(join))) {
            return null;
        }
        List<Err> members = Members.split(join);
        steps += Math.max(members.size(), Join.sizeOf(join));
        UserCode.charge(Math.max(0, members.size() - Join.sizeOf(join)));
        return format.format(members);
    }

    private static String escape(String text) {
        return SafeText.oneLine(SafeText.cutPastLimit(text));
    }

    /** Returns whether anything was appended. */
    private boolean append(String text, String escaped) {
        steps += text.length() / 256;
        if (text.isEmpty() || (above != null && above.holds(escaped))) {
            return false;
        }
        above = null;
        out.append(separator).append(text);
        separator = BEFORE_CAUSE;
        return true;
    }

    /** Returns false if the link is its own cause, or is too deep: each open branch above it holds memory. */
    private boolean enter(Object subject) {
        if (path == null) {
            path = new ForeignPath();
        }
        incomplete |= ++foreignPrinted > Limits.FOREIGN_LINKS;
        if (path.depth > Limits.FOREIGN_DEPTH) {
            skippedDeepLinks = true;
            return false;
        }
        return path.enter(subject);
    }

    /** Climbs back to the innermost branch with a member left, and returns that member. */
    private @Nullable Err nextMember() {
        while (branch != null && branch.next == branch.members.size()) {
            branch = branch.outer;
        }
        if (branch == null) {
            return null;
        }
        if (path != null) {
            path.climbTo(branch.pathDepth);
        }
        if (out.length() > branch.start) {
            separator = branch.separator;
        }
        if (above != branch.above) {
            above = null;
        }
        return branch.members.get(branch.next++);
    }

    /** Members that are printed in turn, and the state of the message where they began. */
    private static final class Branch {
        final List<Err> members;
        final String separator;
        final @Nullable Branch outer;
        final int start;
        final int pathDepth;
        final @Nullable ExceptionText above;
        int next;

        Branch(List<Err> members, String separator, FullMessage message) {
            this.members = members;
            this.separator = separator;
            this.outer = message.branch;
            this.start = message.out.length();
            this.pathDepth = message.path == null ? 0 : message.path.depth;
            this.above = message.above;
        }
    }

    private static final class ForeignPath {
        private final List<Object> inOrder = new ArrayList<>();
        private final Set<Object> present = Collections.newSetFromMap(new IdentityHashMap<>(8));
        private int depth;

        boolean enter(Object subject) {
            if (present.contains(subject)) {
                return false;
            }
            if (depth++ < Limits.PRINTED_CYCLE) {
                inOrder.add(subject);
                present.add(subject);
            }
            return true;
        }

        void climbTo(int newDepth) {
            depth = newDepth;
            while (inOrder.size() > depth) {
                present.remove(inOrder.remove(inOrder.size() - 1));
            }
        }
    }
}
