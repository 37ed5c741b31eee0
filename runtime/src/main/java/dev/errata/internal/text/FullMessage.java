package dev.errata.internal.text;

import dev.errata.Err;
import dev.errata.JoinFormat;
import dev.errata.internal.link.FormattedJoin;
import dev.errata.internal.link.Join;
import dev.errata.internal.link.Link;
import dev.errata.internal.link.MessageSink;
import dev.errata.internal.link.SafeText;
import dev.errata.internal.link.UserCode;
import dev.errata.internal.search.JoinMembers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds a full message. Unlike a search it prints a shared subtree each time, so only the limits end it. */
public final class FullMessage implements MessageSink {
    private static final int STEP_LIMIT = 2_000_000;

    /** A cycle is printed once if it closes within so many foreign links. A longer one runs into the limits. */
    private static final int PATH_LIMIT = 1_000;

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
        return SafeText.cut(text, SafeText.MESSAGE_LIMIT);
    }

    private boolean isFull() {
        return incomplete || out.length() > SafeText.MESSAGE_LIMIT;
    }

    private void appendChain(Err start) {
        next = start;
        for (int depth = 0; next != null && !isFull(); depth++) {
            incomplete = ++steps > STEP_LIMIT || depth > Link.DEPTH_LIMIT;
            Link link = Link.of(next);
            next = null;
            if (!link.foreign() || enter(link.subject())) {
                link.print(this);
            }
        }
    }

    @Override
    public void text(String text) {
        String escaped = escape(text);
        append(escaped, escaped);
    }

    @Override
    public void prefix(String text) {
        String escaped = escape(text);
        if (append(escaped, escaped)) {
            separator = "";
        }
    }

    @Override
    public void exceptionText(String text) {
        String escaped = escape(text);
        if (append(escaped, escaped)) {
            above = new ExceptionText(escaped);
        }
    }

    @Override
    public void then(Err cause) {
        next = cause;
    }

    @Override
    public void then(List<Err> members, String between) {
        if (members.size() == 1) {
            next = members.get(0);
        } else if (!members.isEmpty()) {
            branch = new Branch(members, between, this);
        }
    }

    @Override
    public void then(FormattedJoin formatted) {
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
        List<Err> members = JoinMembers.split(join);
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
        incomplete |= ++foreignPrinted > Link.FOREIGN_LIMIT;
        if (path.depth > Link.DEPTH_LIMIT) {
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
            if (depth++ < PATH_LIMIT) {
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
