package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.internal.Limits;
import dev.errata.internal.model.ErrorDefinition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of {@code Errors.join}: two or more members, which may be joins themselves. */
public final class Join extends OwnLink {
    private final List<Err> members;
    private final List<Err> canLead;
    private final int size;

    // What the whole and each member rule out. A copy, such as Kryo's, leaves them out.
    private final transient int ruledOut;
    private final transient int @Nullable [] ruledOutByMember;

    public Join(List<Err> members) {
        this(members, members);
    }

    /** Makes a join in which only some members can give the lead error. Searches still find the others. */
    @SuppressWarnings("ReferenceEquality") // It only spares a copy.
    public Join(List<Err> members, List<Err> canLead) {
        this.members = List.copyOf(members);
        this.canLead = canLead == members ? this.members : List.copyOf(canLead);
        int total = 0;
        int common = ~0;
        int[] summaries = new int[members.size()];
        for (int i = 0; i < summaries.length; i++) {
            Err member = members.get(i);
            total = Math.min(total + sizeOf(member), Limits.JOIN_MEMBERS + 1);
            summaries[i] = ruledOutIn(member, RecordLink.definitionOf(member));
            common &= summaries[i];
        }
        this.size = total;
        this.ruledOut = common;
        this.ruledOutByMember = summaries;
    }

    @Override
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

    /** Returns the join that the error is, whatever its format, or null. */
    public static @Nullable Join ifAny(Err err) {
        return err instanceof WithFormat formatted ? formatted.join() : err instanceof Join join ? join : null;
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
    public List<Err> towardsLead() {
        return canLead;
    }
}
