package dev.errata.internal.link;

import dev.errata.Err;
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
}
