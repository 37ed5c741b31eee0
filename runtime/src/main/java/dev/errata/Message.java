package dev.errata;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a full message. Unlike a search it prints a shared subtree each time, so the limits end it. */
final class Message {
    private static final int STEP_LIMIT = 2_000_000;

    /** A cycle is printed once if it closes within so many foreign links. A longer one runs into the limits. */
    private static final int PATH_LIMIT = 1_000;

    private final StringBuilder out = new StringBuilder(128);
    private String separator = "";
    private @Nullable Branch branch;
    private int steps;
    private boolean incomplete;

    /** The foreign links above the current one, as a list and as a set. */
    private @Nullable List<Object> path;

    private @Nullable IdentityHashMap<Object, Object> onPath;

    /** The text of the exception above, which may hold its causes' already, and how far into it they have come. */
    private @Nullable String holder;

    private int held;

    private Message() {}

    static String of(Object root) {
        if (!Guard.charge(8)) {
            return Text.CUT;
        }
        Message message = new Message();
        for (Object link = root; link != null && !message.isFull(); link = message.nextMember()) {
            message.appendChain(link);
        }
        Guard.charge(message.steps + message.out.length() / 16);
        return Text.cut(message.out.append(message.incomplete ? Text.CUT : "").toString(), Text.MESSAGE_LIMIT);
    }

    private boolean isFull() {
        return incomplete || out.length() > Text.MESSAGE_LIMIT;
    }

    private void appendChain(Object start) {
        Object next = start;
        for (int depth = 0; next != null && !isFull(); depth++) {
            incomplete = ++steps > STEP_LIMIT || depth > Walk.DEPTH_LIMIT;
            next = appendLink(Links.bare(next));
            if (next instanceof Object[] members) {
                branch = new Branch(members, "; ", this);
                return;
            }
        }
    }

    /** Appends one link's text, and returns what to print below it in the form of {@link Links#causes}. */
    private @Nullable Object appendLink(Object link) {
        if (link instanceof Wrap wrap) {
            append(wrap.context);
            return wrap.cause;
        }
        if (link instanceof Opaque opaque) {
            return opaque.hidden;
        }
        if (link instanceof Formatted formatted) {
            branch = new Branch(formatted.pieces, "", this);
            return null;
        }
        if (link instanceof Styled styled) {
            return appendStyled(styled);
        }
        if (link instanceof Chain chain) {
            branch = new Branch((Object[]) chain.causes(), ": ", this);
            return null;
        }
        if (link instanceof String piece) {
            append(piece);
            return null;
        }
        if (Links.isForeign(link) && !enter(link)) {
            return null;
        }
        String text = Text.ofLink(link);
        if (append(text) && link instanceof Throwable) {
            holder = Text.oneLine(Text.cut(text, Text.MESSAGE_LIMIT));
            held = 0;
        }
        return link instanceof ErrException carrier ? belowCarrier(carrier) : Links.causes(link);
    }

    private @Nullable Object appendStyled(Styled styled) {
        String text = styled.text();
        if (text == null) {
            return styled.join;
        }
        steps += Join.sizeOf(styled);
        String whole = Text.cut(text, Text.MESSAGE_LIMIT + 1);
        append(whole, Text.oneLine(whole));
        return null;
    }

    private @Nullable Object belowCarrier(ErrException carrier) {
        if (carrier.isAdopted()) {
            return Links.causeOf(carrier); // Its own message stands in place of the sentinel's.
        }
        Object causes = Links.causes(carrier);
        if (causes instanceof Object[] valueThenLateCause) {
            branch = new Branch(valueThenLateCause, ": ", this);
            return null;
        }
        return causes;
    }

    /** Returns whether anything was appended. */
    private boolean append(String text) {
        String escaped = Text.oneLine(Text.cut(text, Text.MESSAGE_LIMIT + 1));
        return append(escaped, escaped);
    }

    private boolean append(String text, String escaped) {
        steps += text.length() >> 8;
        if (text.isEmpty() || isHeld(escaped)) {
            return false;
        }
        holder = null;
        out.append(separator).append(text);
        separator = ": ";
        return true;
    }

    /** Whether the exception above holds the text as whole words: {@code row 12} does not hold {@code row 1}. */
    private boolean isHeld(String text) {
        String above = holder;
        if (above == null) {
            return false;
        }
        for (int at = above.indexOf(text, held); at >= 0; at = above.indexOf(text, at + text.length())) {
            if (!splitsWord(above, at) && !splitsWord(above, at + text.length())) {
                held = at;
                return true;
            }
        }
        return false;
    }

    private static boolean splitsWord(String text, int at) {
        return at > 0
                && at < text.length()
                && Character.isLetterOrDigit(text.charAt(at - 1))
                && Character.isLetterOrDigit(text.charAt(at));
    }

    /** Returns false if the link is its own cause. */
    private boolean enter(Object link) {
        if (path == null || onPath == null) {
            path = new ArrayList<>();
            onPath = new IdentityHashMap<>(8);
        }
        if (onPath.containsKey(link)) {
            return false;
        }
        if (path.size() < PATH_LIMIT) {
            path.add(link);
            onPath.put(link, link);
        }
        return true;
    }

    /** Climbs back to the innermost branch with a member left, and returns that member. */
    @SuppressWarnings("ReferenceEquality") // The question is whether the holder is still that of the branch.
    private @Nullable Object nextMember() {
        while (branch != null && branch.next == branch.members.length) {
            branch = branch.outer;
        }
        if (branch == null) {
            return null;
        }
        while (path != null && onPath != null && path.size() > branch.pathSize) {
            onPath.remove(path.remove(path.size() - 1));
        }
        if (out.length() > branch.start) {
            separator = branch.separator;
        }
        if (holder != branch.holder) {
            holder = null;
        }
        return branch.members[branch.next++];
    }

    /** Members that are printed in turn, and the state of the message where they began. */
    private static final class Branch {
        final Object[] members;
        final String separator;
        final @Nullable Branch outer;
        final int start;
        final int pathSize;
        final @Nullable String holder;
        int next;

        Branch(Object[] members, String separator, Message message) {
            this.members = members;
            this.separator = separator;
            this.outer = message.branch;
            this.start = message.out.length();
            this.pathSize = message.path == null ? 0 : message.path.size();
            this.holder = message.holder;
        }
    }
}
