package dev.errata.internal.search;

import dev.errata.Err;
import dev.errata.internal.link.Link;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Visits a graph in the order of every search: pre-order, depth first, left to right, each link once. */
public final class Walk {
    private record Step(Err err, int depth) {}

    private final VisitedLinks visited = new VisitedLinks();
    private final Deque<Step> pending = new ArrayDeque<>();
    private int foreignFollowed;
    private @Nullable Link current;
    private int currentDepth;

    public Walk(@Nullable Err root) {
        this(root, 0);
    }

    /** Takes over a search that has already gone some links deep. */
    Walk(@Nullable Err root, int depth) {
        if (root != null) {
            pending.push(new Step(root, depth));
        }
    }

    /** Returns the links that users see, lazily. */
    public static Stream<Link> listedLinks(@Nullable Err root) {
        Walk walk = new Walk(root);
        return Stream.iterate(walk.next(), Objects::nonNull, previous -> walk.next())
                .filter(Link::listed);
    }

    /** Returns the link at the end of the first branch, or the last one before a cycle closes. */
    public static Err rootCause(Err root) {
        VisitedLinks visited = new VisitedLinks();
        Link link = Link.of(root);
        visited.add(link, 0);
        for (int depth = 0; depth < Link.DEPTH_LIMIT; depth += link.addsDepth() ? 1 : 0) {
            Err next = link.towardsRoot();
            if (next == null || !visited.add(Link.of(next), depth)) {
                break;
            }
            link = Link.of(next);
        }
        return link.asErr();
    }

    /** Returns the next link, or null at the end. */
    public @Nullable Link next() {
        if (current != null) {
            pushCauses(current);
            current = null;
        }
        for (Step step = pending.poll(); step != null; step = pending.poll()) {
            Link link = Link.of(step.err());
            if (visited.add(link, step.depth())) {
                current = link;
                currentDepth = step.depth();
                return link;
            }
        }
        return null;
    }

    /** Leaves out what lies below the link that {@link #next} last returned. */
    void skipCauses() {
        current = null;
    }

    /** Walks from another root next, still skipping the links visited so far. */
    void resumeAt(Err root) {
        pending.push(new Step(root, 0));
    }

    private void pushCauses(Link link) {
        int depth = currentDepth + (link.addsDepth() ? 1 : 0);
        List<Err> causes = depth > Link.DEPTH_LIMIT ? List.of() : link.causes();
        if (causes.isEmpty() || (link.foreign() && foreignFollowed++ >= Link.FOREIGN_LIMIT)) {
            return;
        }
        for (int i = causes.size() - 1; i >= 0; i--) {
            pending.push(new Step(causes.get(i), depth));
        }
    }
}
