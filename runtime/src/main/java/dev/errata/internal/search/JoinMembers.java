package dev.errata.internal.search;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.internal.link.Join;
import dev.errata.internal.link.Link;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Flattens nested joins. */
public final class JoinMembers {
    /** The join, if any, that each link with no text leads to. Many members may share one long chain of such links. */
    private final IdentityHashMap<Object, Optional<Join>> resolved = new IdentityHashMap<>(0);

    private int foreignFollowed;

    private JoinMembers() {}

    /** Implements {@link Errors#split}, which looks through every link that adds no text. */
    public static List<Err> split(Err err) {
        JoinMembers search = new JoinMembers();
        Join root = search.joinUnder(err);
        return root == null ? List.of(err) : flatten(root, search::joinUnder);
    }

    /** Flattens only the joins that are members themselves, so that a report loses no stack in between. */
    public static List<Err> direct(Join root) {
        return flatten(root, Join::ifAny);
    }

    private static List<Err> flatten(Join root, Function<Err, @Nullable Join> joinOf) {
        List<Err> flat = new ArrayList<>();
        if (Join.sizeOf(root) > Join.SIZE_LIMIT || !collect(root, joinOf, join -> true, Join.SIZE_LIMIT, flat)) {
            flat.clear();
            Set<Join> opened = Collections.newSetFromMap(new IdentityHashMap<>());
            collect(root, joinOf, opened::add, Long.MAX_VALUE, flat);
        }
        return Collections.unmodifiableList(flat);
    }

    /** Adds the members to the list, and returns false on finding that there are more than the limit. */
    private static boolean collect(
            Join root, Function<Err, @Nullable Join> joinOf, Predicate<Join> opens, long limit, List<Err> flat) {
        Deque<Err> pending = new ArrayDeque<>();
        for (Err next = root; next != null; next = pending.poll()) {
            Join join = joinOf.apply(next);
            if (join == null) {
                flat.add(next);
            } else if (opens.test(join)) {
                List<Err> members = join.causes();
                for (int i = members.size() - 1; i >= 0; i--) {
                    pending.push(members.get(i));
                }
                if (flat.size() + pending.size() > limit) {
                    return false;
                }
            }
        }
        return true;
    }

    private @Nullable Join joinUnder(Err err) {
        Link link = Link.of(err);
        List<Object> passed = new ArrayList<>(0);
        Join join = link.join();
        while (join == null && passed.size() < Link.DEPTH_LIMIT) {
            Optional<Join> known = resolved.isEmpty() ? null : resolved.get(link.subject());
            if (known != null) {
                join = known.orElse(null);
                break;
            }
            Err below = link.silentCause();
            if (below == null || (link.foreign() && foreignFollowed++ >= Link.FOREIGN_LIMIT)) {
                break;
            }
            passed.add(link.subject());
            link = Link.of(below);
            join = link.join();
        }
        for (Object subject : passed) {
            resolved.put(subject, Optional.ofNullable(join));
        }
        return join;
    }
}
