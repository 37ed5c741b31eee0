package dev.errata;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the runtime's own links. They are immutable, so a cycle always passes through somebody else's. */
abstract class Link implements Err {
    /** Returns the direct causes, in the form of {@link Links#causes}. */
    abstract @Nullable Object causes();

    @Override
    public String ownMessage() {
        return "";
    }

    @Override
    public @Nullable Err unwrap() {
        Object causes = causes();
        return causes == null || causes instanceof Object[] ? null : Links.asErr(causes);
    }

    @Override
    public List<Err> unwrapAll() {
        Object causes = causes();
        if (causes instanceof Object[] branch) {
            List<Err> all = new ArrayList<>();
            for (Object cause : branch) {
                all.add(Links.asErr(cause));
            }
            return List.copyOf(all);
        }
        return causes == null ? List.of() : List.of(Links.asErr(causes));
    }

    @Override
    public final String toString() {
        return fullMessage();
    }
}
