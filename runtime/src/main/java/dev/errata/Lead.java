package dev.errata;

import dev.errata.spi.Declared;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the lead error, which alone decides the kind, the carrier's class and what a client sees. */
final class Lead {
    /** One link in so many of a finished chain is remembered, which is enough to notice that it is shared. */
    private static final int STRIDE = 32;

    private final Set<Object> finished = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Object> pending = new ArrayDeque<>();
    private final boolean jumps;
    private int foreign;

    private Lead(boolean jumps) {
        this.jumps = jumps;
    }

    static @Nullable Err of(@Nullable Object root) {
        Object link = root;
        for (int depth = 0; link != null && depth <= Walk.DEPTH_LIMIT; depth++) {
            if (isLead(link)) {
                return (Err) link;
            }
            link = below(link, true);
            if (link instanceof Object[] members) {
                return new Lead(true).among(members);
            }
        }
        return null;
    }

    /** Returns the lead, or null, of each member of the error's joins, however they are wrapped or nested. */
    static List<@Nullable Err> ofEachMember(Err root) {
        Lead search = new Lead(false);
        search.pending.push(root);
        List<@Nullable Err> leads = new ArrayList<>();
        while (!search.pending.isEmpty()) {
            Object end = search.follow(search.pending.pop());
            if (end != search.finished) {
                leads.add((Err) end);
            }
        }
        return leads;
    }

    static Kind kindOf(@Nullable Err lead) {
        if (lead instanceof Received received) {
            return received.problem.kind();
        }
        return lead instanceof Declared declared ? Declaration.of(declared).kind : Kind.UNKNOWN;
    }

    private @Nullable Err among(Object[] members) {
        Err first = null;
        branch(members);
        while (!pending.isEmpty()) {
            Object end = follow(pending.pop());
            if (end == null) {
                return null;
            }
            if (end != finished) {
                Err lead = (Err) end;
                if (statusOf(lead) >= 500) {
                    return lead;
                }
                first = first == null ? lead : first;
            }
        }
        return first;
    }

    /** Returns a member's lead, null if it has none, or {@link #finished} if it branches or was followed before. */
    private @Nullable Object follow(Object member) {
        List<Object> marks = new ArrayList<>(0);
        Object link = Links.bare(member);
        for (int depth = 1; !isLead(link) && !finished.contains(link); depth++) {
            Object next = below(link, jumps);
            if (next == null || depth > Walk.DEPTH_LIMIT || (Links.isForeign(link) && ++foreign > Walk.FOREIGN_LIMIT)) {
                finished.addAll(marks);
                return null;
            }
            if (next instanceof Object[] members) {
                finished.add(link);
                branch(members);
                break;
            }
            if (depth % STRIDE == 0) {
                marks.add(link);
            }
            link = Links.bare(next);
        }
        finished.addAll(marks);
        return isLead(link) ? link : finished;
    }

    private void branch(Object[] members) {
        for (int i = members.length - 1; i >= 0; i--) {
            pending.push(members[i]);
        }
    }

    static boolean isLead(Object link) {
        return link instanceof Link
                ? link instanceof Received
                : !(link instanceof Throwable) && link instanceof Declared;
    }

    /** Returns the status that a client would get, which for another service's error is a 500. */
    private static int statusOf(Err lead) {
        if (lead instanceof Received received) {
            return received.whole != null ? 500 : received.problem.status();
        }
        return Declaration.of((Declared) lead).httpStatus;
    }

    /** As {@link Links#causes}, but only towards the lead, and straight to one that is known if it may jump. */
    private static @Nullable Object below(Object link, boolean jump) {
        if (link instanceof Chain chain) {
            return chain.headLead == null ? chain.cause : jump ? chain.headLead : chain.head;
        }
        if (Links.bare(link) instanceof ErrException carrier) {
            return carrier.lead() == null ? carrier.lateCause() : jump ? carrier.lead() : carrier.value();
        }
        return Links.causes(link);
    }
}
