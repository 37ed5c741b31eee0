package dev.errata.internal.link;

import dev.errata.internal.model.ErrorDefinition;
import dev.errata.internal.model.ErrorId;
import dev.errata.internal.model.LoadedErrors;
import dev.errata.internal.model.ProblemData;
import dev.errata.spi.Declared;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of our own errors whose record is gone, because its carrier was deserialised or copied, or a getter threw. */
public final class Restored extends Identified {
    private final @Nullable Declared prototype;

    /** The prototype is that of the carrier's class, and null for any other error in the carrier. */
    public Restored(ProblemData problem, @Nullable Declared prototype) {
        super(problem);
        this.prototype = prototype;
    }

    @Override
    public int clientStatus() {
        return problem().facts().status();
    }

    @Override
    public @Nullable Declared carrierMaker() {
        List<ErrorId> ids = problem().facts().ids();
        if (prototype != null || ids.isEmpty()) {
            return prototype;
        }
        ErrorDefinition loaded = LoadedErrors.withId(ids.get(0));
        return loaded == null ? null : loaded.prototype();
    }
}
