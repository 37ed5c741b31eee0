package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.Errors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of {@link Errors#join}: two or more members, which may be joins themselves. */
public final class Join extends OwnLink {
    /** A join that holds another one twice doubles in size at each level, so sizes are counted only this far. */
    public static final int SIZE_LIMIT = 1_000_000;

    private final List<Err> members;
    private final int size;

    public Join(List<Err> members) {
        this.members = List.copyOf(members);
        int total = 0;
        for (int i = 0; i < members.size(); i++) {
            total = Math.min(total + sizeOf(members.get(i)), SIZE_LIMIT + 1);
        }
        this.size = total;
    }

    /** Returns the join that the error is, or null. */
    public static @Nullable Join ifAny(Err err) {
        return err instanceof OwnLink own ? own.join() : null;
    }

    /** Returns how many members the error has with nested joins flattened, or one more than the limit. */
    public static int sizeOf(Err err) {
        Join join = ifAny(err);
        return join == null ? 1 : join.size;
    }

    @Override
    public List<Err> causes() {
        return members;
    }

    @Override
    public boolean addsDepth() {
        return false;
    }

    @Override
    public Join join() {
        return this;
    }

    @Override
    public Outline outline() {
        return new Outline.Members(this);
    }
}
