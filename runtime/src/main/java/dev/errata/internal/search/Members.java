package dev.errata.internal.search;

import dev.errata.Err;
import dev.errata.internal.Limits;
import dev.errata.internal.link.Join;
import dev.errata.internal.link.Link;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks to the members of joins, however those are nested. Unlike a search, it gives a member each time that it comes. */
public final class Members {
    /** Why a member's chain was followed no further. */
    enum Stop {
        END,
        /** It goes on past the limit for foreign links. */
        LIMIT,
        /** It runs into one that was followed before, and the steps for such repeats are used up. */
        SHARED
    }

    /** A chain with no branch in it. */
    record Member(Err start, Link last, Stop stop) {}

    private final Walk walk;
    private final Function<Link, List<Err>> edges;
    private final boolean reopensBranches;
    private int steps;

    private Members(Err root, Function<Link, List<Err>> edges, boolean reopensBranches) {
        this.walk = new Walk(root, edges);
        this.edges = edges;
        this.reopensBranches = reopensBranches;
    }

    /** Implements {@code Errors.split}, which looks through every link that adds no text. */
    public static List<Err> split(Err err) {
        return flatten(err, link -> Join.ifAny(link.asErr()) != null ? link.causes() : Link.listOf(link.silentCause()));
    }

    /** As {@link #split}, without the members that can never lead. */
    public static List<Err> thatCanLead(Err err) {
        return flatten(
                err, link -> Join.ifAny(link.asErr()) != null ? link.towardsLead() : Link.listOf(link.silentCause()));
    }

    /** Flattens only the joins that are members themselves, so that a report loses no stack in between. */
    public static List<Err> direct(Join root) {
        return flatten(root, link -> Join.ifAny(link.asErr()) != null ? link.causes() : List.of());
    }

    /** Returns the members lazily, with a branch that comes twice opened once. */
    static Stream<Member> of(Err root, Function<Link, List<Err>> edges) {
        Members members = new Members(root, edges, false);
        return Stream.iterate(members.next(), Objects::nonNull, previous -> members.next());
    }

    /** Opens a join as often as it comes, unless that turns out to give too many members or a cycle. */
    private static List<Err> flatten(Err root, Function<Link, List<Err>> edges) {
        List<Err> flat = new ArrayList<>();
        Members all = new Members(root, edges, Join.sizeOf(root) <= Limits.JOIN_MEMBERS);
        for (Member member = all.next(); member != null; member = all.next()) {
            flat.add(member.start());
            if (all.reopensBranches && (member.stop() != Stop.END || flat.size() > Limits.JOIN_MEMBERS)) {
                return of(root, edges).map(Member::start).toList();
            }
        }
        return Collections.unmodifiableList(flat);
    }

    private @Nullable Member next() {
        Err start = null;
        for (Link link = walk.step(); link != null; link = walk.step()) {
            start = start == null ? link.asErr() : start;
            List<Err> below = edges.apply(link);
            if (below.isEmpty() || !walk.mayGoBelow(link)) {
                return new Member(start, link, below.isEmpty() ? Stop.END : Stop.LIMIT);
            }
            if (below.size() > 1 || link instanceof Join) {
                start = null;
                walk.goBelow(link, reopensBranches || walk.isNew(link) ? below : List.of());
            } else if (++steps <= Limits.STEPS || walk.isNew(link)) {
                walk.goBelow(link, below);
            } else {
                return new Member(start, link, Stop.SHARED);
            }
        }
        return null;
    }
}
