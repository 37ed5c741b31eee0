package dev.errata;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of {@link Errors#join}: two or more members, which may be joins themselves. */
final class Join extends Link {
    /** A join that holds another one twice doubles at each level. Past this size, each is flattened only once. */
    private static final int REPEAT_LIMIT = 1_000_000;

    final Err[] members;

    /** The number of members when flattened, or one more than the limit. */
    private final int size;

    Join(Err[] members) {
        this.members = members;
        int total = 0;
        for (Err member : members) {
            total = Math.min(total + sizeOf(member), REPEAT_LIMIT + 1);
        }
        this.size = total;
    }

    /** Returns the join that the link is, or null. */
    static @Nullable Join within(Object link) {
        if (link instanceof Styled styled) {
            return styled.join;
        }
        return link instanceof Join join ? join : null;
    }

    static int sizeOf(Object link) {
        Join join = within(link);
        return join == null ? 1 : join.size;
    }

    static List<Err> flatten(Err err) {
        Join root = within(err);
        if (root == null) {
            return List.of(err);
        }
        Seen seen = root.size > REPEAT_LIMIT ? new Seen() : null;
        List<Err> flat = new ArrayList<>(seen == null ? root.size : 0);
        Deque<Err> pending = new ArrayDeque<>();
        for (Err next = root; next != null; next = pending.poll()) {
            Join join = within(next);
            if (join == null) {
                flat.add(next);
            } else if (seen == null || seen.add(join, 0)) {
                for (int i = join.members.length - 1; i >= 0; i--) {
                    pending.push(join.members[i]);
                }
            }
        }
        return Collections.unmodifiableList(flat);
    }

    @Override
    Object causes() {
        return members;
    }
}
