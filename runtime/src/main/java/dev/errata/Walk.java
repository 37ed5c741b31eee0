package dev.errata;

import dev.errata.spi.Declared;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The walk behind every search: pre-order, depth first, left to right, each link once. */
final class Walk {
    /** Ends a chain that invents its causes. */
    static final int DEPTH_LIMIT = 200_000;

    /** Ends a tree that invents its causes, by the number of foreign links whose causes are followed. */
    static final int FOREIGN_LIMIT = 1_000_000;

    // What find does without tracking identity: so many branch ends, each so far from its branch, nested so deep.
    private static final int UNTRACKED_ENDS = 1 << 17;
    private static final int UNTRACKED_RUN = 32;
    private static final int UNTRACKED_NESTING = 32;
    private static final Object TOO_LARGE = new Object();

    private final Seen seen = new Seen();
    private Object[] pending = new Object[8];
    private int[] depths = new int[8];
    private int size;
    private int foreign;
    private @Nullable Object current;
    private int currentDepth;

    Walk(@Nullable Object root) {
        if (root != null) {
            resumeAt(root);
        }
    }

    /** Returns the first link that {@linkplain Match#test matches} the target, or null. */
    static @Nullable Object find(@Nullable Object root, Object target) {
        return find(root, 0, target);
    }

    /**
     * The same, for a helper. Most chains are a few wraps and declared errors, then plain exceptions, so this takes
     * those with one look at each link's class, and hands over at anything else.
     */
    static @Nullable Object findDeclared(@Nullable Object root, Declaration target) {
        return root instanceof Throwable exception
                ? findInExceptions(exception, 0, target)
                : findInValues(root, target);
    }

    private static @Nullable Object findInValues(@Nullable Object root, Declaration target) {
        Object link = root;
        int depth = 0;
        for (; link != null && depth < UNTRACKED_RUN; depth++) {
            if (link instanceof Wrap wrap) {
                link = wrap.lacks(target) ? null : wrap.cause;
            } else if (link instanceof Thrown thrown) {
                return findInExceptions(thrown.throwable, depth, target);
            } else if (!(link instanceof Link) && link instanceof Declared declared) {
                Declaration declaration = Declaration.of(declared);
                if (declaration.countsAs(target)) {
                    return link;
                }
                link = declaration.sentinel ? null : declared.unwrap();
            } else {
                break;
            }
        }
        return link == null ? null : find(link, depth, target);
    }

    private static @Nullable Object findInExceptions(Throwable first, int from, Declaration target) {
        Throwable link = first;
        int depth = from;
        if (target.matches.length == 0) {
            for (; link != null && depth < UNTRACKED_RUN && Links.isPlain(link); depth++) {
                link = Links.causeOf(link);
            }
        }
        return link == null ? null : find(link, depth, target);
    }

    private static @Nullable Object find(@Nullable Object root, int depth, Object target) {
        Object link = findUntracked(root, depth, target, UNTRACKED_ENDS, 0);
        if (link == TOO_LARGE && root != null) {
            Walk walk = new Walk(null);
            walk.push(root, depth);
            do {
                link = walk.next();
            } while (link != null && !Match.test(link, target));
        }
        return link;
    }

    /**
     * Visits links in the same order without remembering them, and so without allocating. A branch divides its
     * allowance of ends among its members, so a cycle or a much shared subtree soon runs out.
     */
    private static @Nullable Object findUntracked(
            @Nullable Object start, int from, Object target, int ends, int nesting) {
        int limit = nesting == 0 ? DEPTH_LIMIT : UNTRACKED_RUN;
        Object checkpoint = null;
        Object next = start;
        for (int depth = from; next != null; depth++) {
            Object link = Links.bare(next);
            if (link == checkpoint
                    || (link instanceof Wrap wrap && target instanceof Declaration sought && wrap.lacks(sought))) {
                return null;
            }
            if (depth > limit) {
                return nesting == 0 ? null : TOO_LARGE;
            }
            if (Match.test(link, target)) {
                return link;
            }
            if ((depth & (depth - 1)) == 0) {
                checkpoint = link; // Brent's cycle detection
            }
            next = Links.causes(link);
            if (next instanceof Object[] members) {
                return findInBranch(link, members, target, ends, nesting + 1);
            }
        }
        return null;
    }

    private static @Nullable Object findInBranch(Object link, Object[] members, Object target, int ends, int nesting) {
        boolean joined = link instanceof Join;
        int share = ends / (joined ? Join.sizeOf(link) : members.length);
        if (share == 0 || nesting > UNTRACKED_NESTING) {
            return TOO_LARGE;
        }
        for (Object member : members) {
            Object found = findUntracked(member, 0, target, joined ? share * Join.sizeOf(member) : share, nesting);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** Returns the link at the end of the first branch, or the last one before a cycle closes. */
    static Object end(Object root) {
        Seen seen = new Seen();
        Object link = Links.bare(root);
        seen.add(link, 0);
        for (int depth = 0; depth < DEPTH_LIMIT; depth += Links.isGrouping(link) ? 0 : 1) {
            Object causes = link instanceof Chain chain ? chain.cause : Links.causes(link);
            if (causes == null) {
                break;
            }
            Object next = Links.bare(causes instanceof Object[] members ? members[0] : causes);
            if (!seen.add(next, depth)) {
                break;
            }
            link = next;
        }
        return link;
    }

    /** Returns the next link, or null at the end. */
    @Nullable
    Object next() {
        if (current != null) {
            pushCauses(current);
            current = null;
        }
        while (size > 0) {
            Object link = pending[--size];
            if (seen.add(link, depths[size])) {
                current = link;
                currentDepth = depths[size];
                return link;
            }
        }
        return null;
    }

    /** Leaves out what lies below the link that {@link #next} last returned. */
    void skipCauses() {
        current = null;
    }

    /** Walks from another root next, still skipping the links seen so far. */
    void resumeAt(Object root) {
        push(root, 0);
    }

    private void pushCauses(Object link) {
        int depth = currentDepth + (Links.isGrouping(link) ? 0 : 1);
        Object causes = depth > DEPTH_LIMIT ? null : Links.causes(link);
        if (causes == null || (Links.isForeign(link) && foreign++ >= FOREIGN_LIMIT)) {
            return;
        }
        if (causes instanceof Object[] members) {
            for (int i = members.length - 1; i >= 0; i--) {
                push(members[i], depth);
            }
        } else {
            push(causes, depth);
        }
    }

    private void push(Object link, int depth) {
        if (size == pending.length) {
            pending = Arrays.copyOf(pending, size * 2);
            depths = Arrays.copyOf(depths, size * 2);
        }
        pending[size] = Links.bare(link);
        depths[size++] = depth;
    }
}
