package dev.errata.internal.search;

import dev.errata.Err;
import dev.errata.internal.Limits;
import dev.errata.internal.link.Link;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one walk of every search: pre-order, depth first and left to right, within the limits for foreign links. What
 * differs between searches is which edges it follows.
 */
public final class Walk {
    /** The links of one branch that are still to come, and how many foreign links lie above them. */
    private record Siblings(Iterator<Err> rest, int foreignAbove) {}

    private final Function<Link, List<Err>> edges;
    private final VisitedLinks visited = new VisitedLinks();
    private final Deque<Siblings> pending = new ArrayDeque<>();
    private int foreignAbove;
    private int foreignFollowed;
    private @Nullable Link current;

    /** Follows every cause. */
    public Walk(@Nullable Err root) {
        this(root, Link::causes);
    }

    public Walk(@Nullable Err root, Function<Link, List<Err>> edges) {
        this.edges = edges;
        add(Link.listOf(root));
    }

    /** Returns the link at the end of the first branch, or the last one before a cycle closes. */
    public static Err rootCause(Err root) {
        return new Walk(root, link -> Link.listOf(link.towardsRoot())).last().asErr();
    }

    /** Returns the next link that has not come before, or null at the end. */
    public @Nullable Link next() {
        if (current != null && mayGoBelow(current)) {
            goBelow(current, edges.apply(current));
        }
        do {
            current = step();
        } while (current != null && !isNew(current));
        return current;
    }

    /** Returns the links that {@link #next} would, lazily. */
    public Stream<Link> links() {
        return Stream.iterate(next(), Objects::nonNull, previous -> next());
    }

    /** Returns the last link of a walk that has a root. */
    public Link last() {
        return links().reduce((earlier, later) -> later).orElseThrow();
    }

    /** Visits more roots next. */
    void add(List<Err> roots) {
        if (!roots.isEmpty()) {
            pending.push(new Siblings(roots.iterator(), foreignAbove));
        }
    }

    // The steps of next(), for Members, which decides for itself whether to go through a link again.

    @Nullable
    Link step() {
        Siblings top = pending.peek();
        if (top == null) {
            return null;
        }
        Err err = top.rest().next();
        if (!top.rest().hasNext()) {
            pending.pop();
        }
        foreignAbove = top.foreignAbove();
        return Link.of(err);
    }

    boolean isNew(Link link) {
        return visited.add(link, foreignAbove);
    }

    boolean mayGoBelow(Link link) {
        return !link.foreign() || (foreignAbove < Limits.FOREIGN_DEPTH && foreignFollowed < Limits.FOREIGN_LINKS);
    }

    void goBelow(Link link, List<Err> below) {
        if (link.foreign() && !below.isEmpty()) {
            foreignAbove++;
            foreignFollowed++;
        }
        add(below);
    }
}
