package dev.errata.internal.link;

import dev.errata.Err;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A deserialised chain. It has the original's text, lead and members, and helpers find in it what they did. */
public final class DeserialisedLink extends OwnLink {
    private final String message;
    private final @Nullable Err lead;
    private final List<Err> contents;
    private final @Nullable Join members;
    private final boolean splits;

    /**
     * Makes the chain from what was stored.
     *
     * @param contents the declared errors and exceptions of the original
     * @param members the join that the original was or wrapped, if any
     * @param splits whether the original added no text to that join
     */
    public DeserialisedLink(
            String message, @Nullable Err lead, List<Err> contents, @Nullable Join members, boolean splits) {
        this.message = message;
        this.lead = lead;
        this.contents = List.copyOf(contents);
        this.members = members;
        this.splits = splits;
    }

    @Override
    public String ownMessage() {
        return message;
    }

    @Override
    public List<Err> causes() {
        return contents;
    }

    @Override
    public @Nullable Err knownLead() {
        return lead;
    }

    @Override
    public List<Err> towardsLead() {
        return listOf(members != null ? members : lead);
    }

    /** The exceptions come last, and the root cause is at the end of their chain. */
    @Override
    public @Nullable Err towardsRoot() {
        return contents.isEmpty() ? null : contents.get(contents.size() - 1);
    }

    @Override
    public @Nullable Err silentCause() {
        return splits ? members : null;
    }
}
