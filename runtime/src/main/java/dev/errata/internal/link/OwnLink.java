package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.internal.Limits;
import dev.errata.internal.model.ErrorDefinition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An error that the runtime made. These are immutable, so a cycle always passes through a foreign link. */
public abstract class OwnLink extends Link implements Err {
    OwnLink() {}

    @Override
    public final Err asErr() {
        return this;
    }

    @Override
    public String ownMessage() {
        return "";
    }

    @Override
    public @Nullable Err unwrap() {
        List<Err> causes = causes();
        return causes.size() == 1 ? causes.get(0) : null;
    }

    @Override
    public List<Err> unwrapAll() {
        return causes();
    }

    @Override
    public final String toString() {
        return fullMessage();
    }

    /**
     * Returns the {@linkplain ErrorDefinition#bit bits} of the errors that are certainly not in this link's graph, so
     * that most helpers can say no without a walk. Only wraps and joins rule anything out.
     */
    int ruledOut() {
        return 0;
    }

    /**
     * As {@link #ruledOut}, for any error. It looks through a short run of records.
     *
     * @param known what {@link RecordLink#definitionOf} gives for the start
     */
    static int ruledOutIn(@Nullable Err start, @Nullable ErrorDefinition known) {
        int present = 0;
        Err link = start;
        ErrorDefinition definition = known;
        for (int depth = 0; link != null; depth++) {
            if (definition == null || depth == Limits.SHORTCUT) {
                return link instanceof OwnLink own ? own.ruledOut() & ~present : 0;
            }
            present |= definition.bitsWithAncestors();
            link = link.unwrap();
            definition = RecordLink.definitionOf(link);
        }
        return ~present;
    }
}
