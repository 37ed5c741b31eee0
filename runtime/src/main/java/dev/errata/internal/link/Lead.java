package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.Kind;
import dev.errata.spi.Declared;
import org.jspecify.annotations.Nullable;

/** A link that can be a chain's lead error: a declared error, as its record or known only by its id. */
public interface Lead {
    /** Returns the error as a lead, or null if it cannot be one. */
    static @Nullable Lead ifAny(@Nullable Err err) {
        if (err instanceof OwnLink) {
            return err instanceof ProblemLink byProblem ? byProblem : null;
        }
        return err instanceof Declared declared ? new RecordLink(declared) : null;
    }

    Err asErr();

    Kind kind();

    /** Whether it is another service's error. */
    default boolean received() {
        return false;
    }

    /** Returns the status that this process's client would get. */
    int clientStatus();

    /** Returns a record that makes carriers of this error's own class, or null for a plain carrier. */
    @Nullable
    Declared carrierMaker();
}
