package dev.errata.internal.search;

import dev.errata.Err;
import dev.errata.internal.link.Lead;
import dev.errata.internal.link.Link;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Goes through the members of an error's joins, however they are wrapped or nested, and gives the lead of each. */
public final class MemberLeads {
    /** One link in so many of a finished chain is remembered, which is enough to notice that it is shared. */
    private static final int STRIDE = 32;

    /** A chain that is still to be followed. Only foreign links can branch for ever, so only they count as depth. */
    private record Chain(Err start, int foreignAbove) {}

    private final VisitedLinks finished = new VisitedLinks();
    private final Deque<Chain> pending = new ArrayDeque<>();
    private final boolean stopsAtKnownLeads;
    private int foreignFollowed;
    private @Nullable Lead current;

    private MemberLeads(List<Err> roots, boolean stopsAtKnownLeads) {
        this.stopsAtKnownLeads = stopsAtKnownLeads;
        push(roots, 0);
    }

    /** Gives every member. */
    public static MemberLeads of(Err root) {
        return new MemberLeads(List.of(root), false);
    }

    /** Gives only the lead of a member that knows its own, since the others under it have lost to that one already. */
    static MemberLeads decidingAmong(List<Err> members) {
        return new MemberLeads(members, true);
    }

    /** Moves to the next member, and returns false if there is none. */
    public boolean advance() {
        while (!pending.isEmpty()) {
            Chain chain = pending.pop();
            List<Link> marks = new ArrayList<>(0);
            boolean member = follow(chain, marks);
            for (Link mark : marks) {
                finished.add(mark, chain.foreignAbove());
            }
            if (member) {
                return true;
            }
        }
        return false;
    }

    /** Returns this member's lead, or null if it has none. */
    public @Nullable Lead current() {
        return current;
    }

    /** Returns false if the chain is not a member, because it branches or runs into one that was followed before. */
    private boolean follow(Chain chain, List<Link> marks) {
        Link link = Link.of(chain.start());
        int foreignDepth = chain.foreignAbove();
        for (int depth = 1; ; depth++) {
            Err known = stopsAtKnownLeads ? link.knownLead() : null;
            current = Lead.ifAny(known != null ? known : link.asErr());
            if (current != null) {
                return true;
            }
            if (finished.contains(link)) {
                return false;
            }
            List<Err> below = link.towardsLead();
            foreignDepth += link.foreign() ? 1 : 0;
            if (below.isEmpty()
                    || Math.max(depth, foreignDepth) > Link.DEPTH_LIMIT
                    || (link.foreign() && ++foreignFollowed > Link.FOREIGN_LIMIT)) {
                return true;
            }
            if (below.size() > 1) {
                marks.add(link);
                push(below, foreignDepth);
                return false;
            }
            if (depth % STRIDE == 0) {
                marks.add(link);
            }
            link = Link.of(below.get(0));
        }
    }

    private void push(List<Err> members, int foreignAbove) {
        for (int i = members.size() - 1; i >= 0; i--) {
            pending.push(new Chain(members.get(i), foreignAbove));
        }
    }
}
