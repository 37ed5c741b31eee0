package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.internal.model.ErrorDefinition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of {@link Errors#join}: two or more members, which may be joins themselves. */
public final class Join extends OwnLink {
    /** A join that holds another one twice doubles in size at each level, so sizes are counted only this far. */
    public static final int SIZE_LIMIT = 1_000_000;

    private final List<Err> members;
    private final int size;

    // The summary of the whole and of each member. A copy, such as Kryo's, leaves them out.
    private final transient int ruledOut;
    private final transient int @Nullable [] ruledOutByMember;

    public Join(List<Err> members) {
        this.members = List.copyOf(members);
        int total = 0;
        int common = ~0;
        int[] summaries = new int[members.size()];
        for (int i = 0; i < summaries.length; i++) {
            Err member = members.get(i);
            total = Math.min(total + sizeOf(member), SIZE_LIMIT + 1);
            summaries[i] = Summary.of(member, Summary.definitionOf(member));
            common &= summaries[i];
        }
        this.size = total;
        this.ruledOut = common;
        this.ruledOutByMember = summaries;
    }

    /** Returns the {@link Summary} of all members. */
    int ruledOut() {
        return ruledOut;
    }

    /** Returns the first position, from the given one, whose member may hold the target, or else the number of members. */
    public int nextCandidate(int from, ErrorDefinition target) {
        int position = from;
        int[] summaries = ruledOutByMember;
        while (summaries != null && position < summaries.length && (summaries[position] & target.bit()) != 0) {
            position++;
        }
        return position;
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
